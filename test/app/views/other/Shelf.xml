<y><title>Other shelf</title></y>
