<?xml version="1.0" ?>
<y xsi:noNamespaceSchemaLocation="Board.xsd" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
    <use-taglib class="org.shed.ShedTagLib"/>
    <define-tag name="name" value="Thing.name"/>
    <define-tag name="thumb" value="Thing.thumbnailUrl"/>
    <define-tag name="wide" type="boolean"/>
    <title>Board</title>
    <panel name="shared"><fill-slot id="top"><label>Notices</label></fill-slot></panel>
    <panel name="fresh" view-model="new"/>
    <y name="pair" bind-layout="java:${wide}.bool ? BoxLayout.x() : BoxLayout.y()" rad-transition="layout 0.05s" style.bgImage="jar:/picture.svg">
        <label>One</label><label>Two</label>
    </y>
    <y name="narrow" bind-hidden="wide" rad-transition="hidden 0.05s"><label>Narrow</label></y>
    <shedBanner level="2" section="org.shed.Shed.TOOLS_TAB" provider="MemberProvider.class">Open today<label>Until six</label></shedBanner>
    <radImage aspect="2" storageFile="thumb"/>
    <radHtmlComponent tag="name"/>
    <profileAvatar nameTag="name" iconTag="Thing.image"/>
    <formContainer><label>Anything</label></formContainer>
    <floatingActionButton target="#pair"/>
</y>
