<?xml version="1.0" ?>
<border view-controller="org.shed.controllers.SignUpController" safeArea="true" name="page" componentForm.formBottomPaddingEditingMode="true" bind-componentForm.formBottomPaddingEditingMode="java:true" xsi:noNamespaceSchemaLocation="SignUp.xsd" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
    <import>
        import com.codename1.ui.*;
        import org.shed.models.Member;
    </import>
    <use-taglib class="org.shed.ShedTagLib"/>
    <define-tag name="name" value="Person.name"/>
    <define-tag name="email" value="Person.email"/>
    <define-tag name="phone" value="com.codename1.rad.schemas.Person.telephone"/>
    <define-tag name="born" value="Person.birthDate" type="java.util.Date"/>
    <define-tag name="secret"/>
    <define-tag name="byMail" type="boolean"/>
    <define-tag name="inPhone" type="boolean"/>
    <define-tag name="problem"/>
    <define-category name="NEXT"/>
    <title><label fontIcon="(char)0xe87d" iconUIID="Logo"/></title>
    <y layout-constraint="center" scrollableY="true" uiid="Page">
        <script>it.getComponentForm().setFormBottomPaddingEditingMode(true);</script>
        <label uiid="Heading">Join the shed</label>
        <radTextField tag="Person.name" component.hint="Name" component.uiid="Entry" component.hintLabel.uiid="EntryHint" component.constraint="TextArea.USERNAME"/>
        <radTextField rad-var="phoneField" tag="phone" component.hint="Phone" component.constraint="TextArea.PHONENUMBER" bind-hidden="${byMail}.bool" bind-component.focus="inPhone"/>
        <radTextField rad-var="mailField" tag="email" component.hint="Email" component.constraint="TextArea.EMAILADDR" bind-hidden="!${byMail}.bool"/>
        <radLabel tag="problem" component.uiid="Error" bind-hidden="${problem}.isEmpty()" rad-transition="hidden 0.3s"/>
        <radTextField tag="secret" component.hint="Password" component.constraint="TextArea.PASSWORD"/>
        <radDatePicker tag="born" component.text="Date of birth" component.uiid="Entry"/>
    </y>
    <border layout-constraint="south">
        <x layout-constraint="west">
            <button name="swap" uiid="Link" bind-hidden="java:!${inPhone}.bool &amp;&amp; ${byMail}.bool" rad-transition="hidden 0s">
                Use email
                <script><![CDATA[
                    it.addActionListener(ev -> {
                        ev.consume();
                        /* swap // the fields */
                        if (${byMail}.bool && true) { ${byMail}.setBoolean(false); phoneField.startEditingAsync(); }
                        else { ${byMail}.setBoolean(true); mailField.getComponent().startEditingAsync(); }
                        next.setBadgeText("1");
                        revalidateWithAnimationSafety();
                    });
                ]]></script>
            </button>
        </x>
        <right layout-constraint="east">
            <button rad-var="next" text="Next" bind-enabled="java:getEntity().getText(name) != null &amp;&amp; !getEntity().isEmpty(name) || ${email}.text.length() > 0">
                <bind-action category="NEXT"/>
            </button>
        </right>
    </border>
    <import>import java.util.*;</import>
</border>
