<y><label>First ${name}</label></y>
