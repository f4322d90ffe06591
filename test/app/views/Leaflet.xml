<y><title>Leaflet</title><label>Read me</label></y>
