<y uiid="Page"><label uiid="Greeting">Hello</label><$Field/></y>
