<?xml version="1.0" ?>
<y scrollableY="true" xsi:noNamespaceSchemaLocation="Loan.xsd" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
    <define-tag name="size"/>
    <define-tag name="extras" type="java.util.List"/>
    <define-tag name="helpers" type="EntityList" initialValue="new"/>
    <define-tag name="insured" type="boolean"/>
    <define-tag name="remind" type="boolean"/>
    <define-tag name="urgent" type="boolean"/>
    <define-tag name="at" type="int"/>
    <define-tag name="span" type="long"/>
    <define-tag name="day" type="java.util.Date"/>
    <title>Loan</title>
    <var name="people" type="EntityList"/>
    <script>
        people = new EntityList();
        for (String name : new String[]{"Ines", "Omar"}) {
            Member each = new MemberImpl();
            each.setName(name);
            people.add(each);
        }
    </script>
    <radButtonList tag="size"><radioButtonList model="csv:S, M, L" toggle="true" buttonUiid="Chip" layout="new GridLayout(1, 3)"/></radButtonList>
    <radButtonList tag="extras"><checkBoxList multiSelectModel="csv:Case, Bits" layout="new FlowLayout()"/></radButtonList>
    <radButtonList tag="helpers"><switchList multiSelectModel="people.toMultipleSelectionListModel()" layout="BoxLayout.y()"/></radButtonList>
    <radioButtonList name="unbound" model="csv:A, B, C" layout="new GridLayout(2)"/>
    <radCheckBox tag="insured" component.text="Insured"/>
    <x><label>Remind me</label><radSwitch tag="remind"/></x>
    <radRadio tag="urgent" component.text="Urgent"/>
    <radTimePicker tag="at"/>
    <radCalendarPicker tag="day"/>
    <radDateTimePicker tag="day"/>
    <radDurationPicker tag="span"/><radDurationHoursPicker tag="span"/><radDurationMinutesPicker tag="span"/>
    <radStringPicker tag="size" component.strings="csv:S, M, L"/>
</y>
