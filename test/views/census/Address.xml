<?xml version="1.0" ?>
<y xsi:noNamespaceSchemaLocation="Address.xsd" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
    <title>Address</title>
    <define-tag name="street" value="PostalAddress.streetAddress"/>
    <define-tag name="town" value="PostalAddress.addressLocality"/>
    <define-tag name="region" value="PostalAddress.addressRegion"/>
    <define-tag name="country" value="PostalAddress.addressCountry"/>
    <define-tag name="code" value="PostalAddress.postalCode"/>
    <define-tag name="note"/>
    <define-tag name="owner" value="Event.actor" type="Member" initialValue="new"/>
    <form>
        <section columns="2">
            <field label="Street" description="With the number"><radTextField tag="street"/></field>
            <field label="Town"><textFieldPropertyView tag="PostalAddress.addressLocality"><textField hint="Town"/></textFieldPropertyView></field>
        </section>
        <field label="Region"><radPicker tag="region" component.strings="csv:North, South"/></field>
        <field label="Country"><radComboBox tag="country"><comboBox model="csv:Chile, Peru"/></radComboBox></field>
    </form>
    <label>Postal code</label>
    <radTextField tag="code" component.constraint="TextArea.NUMERIC"/>
    <label>Note</label>
    <radTextArea tag="note" component.rows="5" component.style.fgColor="0x008000"/>
    <radTextField name="owner" entity="${owner}.entity" tag="Member.name" component.hint="Owner"/>
    <button>Save</button>
</y>
