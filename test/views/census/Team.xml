<?xml version="1.0" ?>
<border view-controller="HomeController" xsi:noNamespaceSchemaLocation="Team.xsd" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
    <define-tag name="team" type="EntityList"/>
    <define-category name="ADD"/><define-category name="PICK"/><define-category name="DROP"/>
    <define-category name="RELOAD"/><define-category name="MORE"/>
    <title><profileAvatarsTitle avatarSize="2rem" view-model="${team}.entityList"/></title>
    <entityListView name="grid" layout-constraint="north" model="${team}.entityList" listLayout="Grid" columns="2" landscapeColumns="2" scrollableY="false" animateInsertions="false" animateRemovals="false"
        addAction="ADD" selectAction="PICK" removeAction="DROP"/>
    <profileListView layout-constraint="center" provider="MemberProvider.class" avatarSize="3rem"/>
    <entityList name="asked" layout-constraint="south" refreshAction="RELOAD" loadMoreAction="MORE"/>
</border>
