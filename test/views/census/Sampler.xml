<?xml version="1.0" ?>
<y scrollableY="true" xsi:noNamespaceSchemaLocation="Sampler.xsd" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
    <title>Sampler</title>
    <textField hint="Tool" uiid="Entry" hintLabel.uiid="EntryHint">Drill</textField>
    <textArea constraint="TextArea.NUMERIC"/>
    <checkBox>Cordless</checkBox>
    <x>
        <radioButton rad-var="small" text="Small" toggle="true" name="small" uiid="Size"/>
        <radioButton rad-var="large" toggle="true">Large</radioButton>
    </x>
    <script>new ButtonGroup(small, large); small.setSelected(true);</script>
    <spanButton>Ask the owner whether the drill comes with its case, its charger and a set of bits</spanButton>
    <multiButton textLine1="Drill" textLine2="18 volts" textLine3="Two batteries" textLine4="Due on Friday"/>
    <grid layout-columns="3" layout-rows="2"><button>1</button><button>2</button><button>3</button><button>4</button></grid>
    <picker strings="csv:Day, Week"/>
    <stringPicker strings="csv:Cash, Card"/>
    <datePicker tag="Person.birthDate"/>
    <dateTimePicker/><timePicker/><calendarPicker/>
    <durationPicker/><durationHoursPicker/><durationMinutesPicker/>
    <calendar/>
    <mediaPlayer dataSource="jar:/tour.mp4" preferredH="25vh"/>
    <browserComponent url="jar:/picture.svg" preferredH="10rem"/>
    <fab icon="FontImage.MATERIAL_SETTINGS" uiid="Gear"/>
</y>
