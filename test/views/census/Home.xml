<?xml version="1.0" ?>
<border view-controller="HomeController" xsi:noNamespaceSchemaLocation="Home.xsd" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
    <define-category name="TOOLS"/>
    <define-category name="TABS"/>
    <title hidden="true"/>
    <var name="me" lookup="org.shed.models.Member"/>
    <collapsibleHeader scrollableComponent="#members">
        <border uiid="TitleArea">
            <profileAvatar size="1.5rem" layout-constraint="west" view-model="me"/>
            <label layout-constraint="center">Neighbours</label>
            <buttons layout-constraint="east" actionCategory="TOOLS" limit="1" overflowMenuStyle="PopupMenu" overflowActionTemplate.uiid="Entry" overflowButtonAction.uiid="More"/>
        </border>
    </collapsibleHeader>
    <sidebar>
        <y uiid="Drawer">
            <memberRow view-model="me"/>
            <buttons actionCategory="TOOLS" layout="BoxLayout.y()" align="Component.LEFT" uiid="DrawerButtons"/>
        </y>
    </sidebar>
    <entityList name="members" layout-constraint="center" provider="org.shed.providers.MemberProvider.class">
        <row-template><memberRow view-model="rowModel"/></row-template>
    </entityList>
    <buttons layout-constraint="south" actionCategory="TABS" layout="new GridLayout(1, 3)" limit="3" overflowMenuStyle="None" actionTemplate.actionStyle="IconOnly"/>
</border>
