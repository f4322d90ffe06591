<border>
  <border constraint="north">
    <$city uiid="Heading"/>
    <button constraint="east" variant="plain" icon="refresh"/>
  </border>

  <borderAbs uiid="Card">
    <y gap="4">
      <$temperature uiid="Title"/>
      <$outlook uiid="Caption"/>
    </y>
  </borderAbs>

  <y constraint="south">
    <!-- The model has no "chart", so a stand-in shows. -->
    <$chart/>
    <grid cols="3">
      <button variant="primary">Today</button>
      <button>Week</button>
      <button>Map</button>
    </grid>
  </y>
</border>
