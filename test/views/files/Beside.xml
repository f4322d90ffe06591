<label>Beside</label>
