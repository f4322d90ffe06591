<y><beside/></y>
