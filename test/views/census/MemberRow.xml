<?xml version="1.0" ?>
<border rad-model="Member" rad-leadComponent="#open" preferredH="4rem" uiid="Row" xsi:noNamespaceSchemaLocation="MemberRow.xsd" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
    <define-category name="OPEN"/>
    <profileAvatar size="2.5rem" layout-constraint="west"/>
    <y layout-constraint="center">
        <radLabel tag="Person.name" component.uiid="RowName"/>
        <button name="open" hidden="true"><bind-action category="OPEN"/></button>
    </y>
    <radLabel tag="Member.tier" layout-constraint="east"/>
</border>
