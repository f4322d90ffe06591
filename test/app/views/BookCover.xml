<label>A cover</label>
