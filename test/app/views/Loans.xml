<y><title>Loans</title><label>No loans</label></y>
