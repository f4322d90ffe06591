<?xml version="1.0" ?>
<border style.bgColor="0x102030" style.bgTransparency="0xff" xsi:noNamespaceSchemaLocation="Panel.xsd" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
    <define-slot id="top" layout-constraint="north"><label>No heading</label></define-slot>
    <radLabel layout-constraint="center"/>
    <define-tag name="name" value="Thing.name"/>
</border>
