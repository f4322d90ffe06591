<y><title>Returns</title></y>
