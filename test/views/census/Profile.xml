<?xml version="1.0" ?>
<y rad-model="org.shed.models.Member" scrollableY="true" safeArea="true" style.bgColor="0xfff8e1" style.bgTransparency="255" xsi:noNamespaceSchemaLocation="Profile.xsd" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
    <define-tag name="name" value="Person.name"/>
    <title>Profile</title>
    <center><profileAvatar size="20"/></center>
    <label name="about">About: ${Thing.description}.text</label>
    <label name="photo" icon="jar:/picture.svg width:20vw;height:10vh; aspect:1.0; scale:fill; mask:circle"/>
    <label name="banner" icon="jar:///picture.svg height:4rem;aspect:2;scale:fit"/>
    <radLabel name="given" tag="Person.givenName" component.style.font="native:MainBold 2rem" component.style.marginLeft="1rem"/>
    <radLabel name="family" tag="Person.familyName" component.allStyles.font="native:MainLight 0.75rem" component.allStyles.marginLeft="0" component.preferredH="3rem" component.badgeUIID="Count" rad-var="family"/>
    <radLabel name="born" tag="Person.birthDate" dateFormat="ShortDate"/>
    <radLabel name="seen" tag="Member.seen" dateFormat="TimeAgo"/>
    <radSpanLabel/>
    <labelEntityView iconWidth="2rem" iconHeight="2rem"/>
    <label name="nick" bind-text="name" rad-transition="text 0s"/>
    <label name="tier" text="Tier" materialIcon="FontImage.MATERIAL_HOME" bind-uiid='java:"gold".equals(${Member.tier}.text) ? "Gold" : "Plain"' rad-transition="uiid 20ms"/>
    <label name="id" bind-text="java:context.getEntity().get(Person.identifier).toString()"/>
    <script>family.getComponent().setBadgeText("3"); System.out.println("Built " + getEntity().getName());</script>
</y>
