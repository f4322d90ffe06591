<?xml version="1.0" ?>
<splitPane view-controller="HomeController" minInset="10%" preferredInset="50%" maxInset="80%" xsi:noNamespaceSchemaLocation="Lists.xsd" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
    <title>Lists</title>
    <var name="chosen" type="org.shed.models.Member"/>
    <script>chosen = new MemberImpl(); chosen.setName("Nobody yet");</script>
    <entityList name="numbered" provider="MemberProvider.class">
        <row-template>
            <border>
                <label layout-constraint="west" text="java:String.valueOf(rowIndex)"/>
                <spanLabel layout-constraint="center">${Person.name}</spanLabel>
                <button layout-constraint="east" text="java:rowModel.getText(Person.identifier)">
                    <script>it.addActionListener(e -> { chosen = (Member) rowModel; EntitySupport.setChanged(getEntity()); EntitySupport.notifyObservers(getEntity()); });</script>
                </button>
            </border>
        </row-template>
    </entityList>
    <border>
        <label name="chosen" layout-constraint="north" bind-text="java:chosen.getName()"/>
        <entityList name="plain" layout-constraint="center" provider="MemberProvider.class"/>
    </border>
</splitPane>
