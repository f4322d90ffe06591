<y>
  <title>Shelf</title>
  <bookCover view-model="new"/>
  <button rad-href="#Loans">Loans</button>
  <button rad-href="#Lost">Lost</button>
  <button rad-href="#Misspelt">Misspelt</button>
  <button rad-href="js:new ReturnsController(formController).show()">Returns</button>
</y>
