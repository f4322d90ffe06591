<y><label>Second</label></y>
