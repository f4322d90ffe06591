<?xml version="1.0" ?>
<borderAbsolute safeArea="true" uiid="WelcomePage" xsi:noNamespaceSchemaLocation="Welcome.xsd" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
    <title hidden="true"/>
    <!-- <label>Taken out</label> -->
    <center layout-constraint="java:BorderLayout.NORTH">
        <label name="logo" fontIcon="(char)0xe87d" iconUIID="Logo"/>
    </center>
    <y layout-constraint="center" style.paddingTop="2rem" style.paddingRight="10vw" style.paddingBottom="5vh" style.paddingLeft="2mm">
        <spanLabel textUIID="WelcomeText" style.marginBottom="1rem">
            Borrow tools from
            your neighbours &amp; friends.
        </spanLabel>
        <button uiid="Join" materialIcon="FontImage.MATERIAL_ARROW_RIGHT" textPosition="Component.LEFT">Join</button>
        <button text = 'Read the "rules"' materialIcon="com.codename1.ui.FontImage.MATERIAL_INFO_OUTLINE"/>
    </y>
    <flow layout-constraint="java:BorderLayout.SOUTH" style.marginBottom="1rem" rad-leadComponent="SignIn">
        <label style.fgColor="0x3366cc">A member already?</label>
        <button uiid="SignIn" text="Sign in"><bind-action category="SIGN_IN"/></button>
    </flow>
    <define-category name="SIGN_IN"/>
</borderAbsolute>
