<?xml version="1.0" encoding="UTF-8"?>
<alto xmlns="http://www.loc.gov/standards/alto/ns-v3#" xmlns:xlink="http://www.w3.org/1999/xlink" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.loc.gov/standards/alto/ns-v3# http://www.loc.gov/alto/v3/alto-3-0.xsd">
	<Description>
		<MeasurementUnit>pixel</MeasurementUnit>
		<sourceImageInformation>
			<fileName>0001.jpg</fileName>
		</sourceImageInformation>
		<OCRProcessing ID="OCR_0">
			<ocrProcessingStep>
				<processingSoftware>
					<softwareName>tesseract 5.3.0</softwareName>
				</processingSoftware>
			</ocrProcessingStep>
		</OCRProcessing>
	</Description>
	<Layout>
		<Page WIDTH="1800" HEIGHT="1535" PHYSICAL_IMG_NR="0" ID="page_0">
			<PrintSpace HPOS="0" VPOS="0" WIDTH="1800" HEIGHT="1535">
				<ComposedBlock ID="cblock_0" HPOS="185" VPOS="114" WIDTH="1434" HEIGHT="115">
					<TextBlock ID="block_0" HPOS="185" VPOS="114" WIDTH="1434" HEIGHT="115">
						<TextLine ID="line_0" HPOS="185" VPOS="114" WIDTH="1434" HEIGHT="115">
							<String ID="string_0" HPOS="185" VPOS="117" WIDTH="247" HEIGHT="111" WC="0.93" CONTENT="The"/><SP WIDTH="61" VPOS="117" HPOS="432"/>
							<String ID="string_1" HPOS="493" VPOS="114" WIDTH="578" HEIGHT="115" WC="0.91" CONTENT="Saltmere"/><SP WIDTH="59" VPOS="114" HPOS="1071"/>
							<String ID="string_2" HPOS="1130" VPOS="114" WIDTH="489" HEIGHT="115" WC="0.96" CONTENT="Courier"/>
						</TextLine>
					</TextBlock>
				</ComposedBlock>
				<GraphicalElement ID="cblock_1" HPOS="110" VPOS="311" WIDTH="1581" HEIGHT="8"></GraphicalElement >
				<ComposedBlock ID="cblock_2" HPOS="508" VPOS="338" WIDTH="124" HEIGHT="26">
					<TextBlock ID="block_1" HPOS="508" VPOS="338" WIDTH="124" HEIGHT="26">
						<TextLine ID="line_1" HPOS="508" VPOS="338" WIDTH="124" HEIGHT="26">
							<String ID="string_3" HPOS="508" VPOS="338" WIDTH="46" HEIGHT="25" WC="0.96" CONTENT="No."/><SP WIDTH="19" VPOS="338" HPOS="554"/>
							<String ID="string_4" HPOS="573" VPOS="340" WIDTH="59" HEIGHT="24" WC="0.71" CONTENT="10]."/>
						</TextLine>
					</TextBlock>
				</ComposedBlock>
				<ComposedBlock ID="cblock_3" HPOS="695" VPOS="338" WIDTH="374" HEIGHT="27">
					<TextBlock ID="block_2" HPOS="695" VPOS="338" WIDTH="374" HEIGHT="27">
						<TextLine ID="line_2" HPOS="695" VPOS="338" WIDTH="374" HEIGHT="27">
							<String ID="string_5" HPOS="695" VPOS="338" WIDTH="133" HEIGHT="27" WC="0.96" CONTENT="FRIDAY,"/><SP WIDTH="16" VPOS="338" HPOS="828"/>
							<String ID="string_6" HPOS="844" VPOS="338" WIDTH="69" HEIGHT="26" WC="0.96" CONTENT="MAY"/><SP WIDTH="17" VPOS="338" HPOS="913"/>
							<String ID="string_7" HPOS="930" VPOS="339" WIDTH="42" HEIGHT="25" WC="0.95" CONTENT="12,"/><SP WIDTH="17" VPOS="339" HPOS="972"/>
							<String ID="string_8" HPOS="989" VPOS="338" WIDTH="80" HEIGHT="26" WC="0.96" CONTENT="1871."/>
						</TextLine>
					</TextBlock>
				</ComposedBlock>
				<ComposedBlock ID="cblock_4" HPOS="1130" VPOS="338" WIDTH="164" HEIGHT="34">
					<TextBlock ID="block_3" HPOS="1130" VPOS="338" WIDTH="164" HEIGHT="34">
						<TextLine ID="line_3" HPOS="1130" VPOS="338" WIDTH="164" HEIGHT="34">
							<String ID="string_9" HPOS="1130" VPOS="339" WIDTH="54" HEIGHT="25" WC="0.95" CONTENT="One"/><SP WIDTH="15" VPOS="339" HPOS="1184"/>
							<String ID="string_10" HPOS="1199" VPOS="338" WIDTH="95" HEIGHT="34" WC="0.95" CONTENT="Penny."/>
						</TextLine>
					</TextBlock>
				</ComposedBlock>
				<GraphicalElement ID="cblock_5" HPOS="110" VPOS="387" WIDTH="1581" HEIGHT="8"></GraphicalElement >
				<ComposedBlock ID="cblock_6" HPOS="181" VPOS="468" WIDTH="624" HEIGHT="29">
					<TextBlock ID="block_4" HPOS="181" VPOS="468" WIDTH="624" HEIGHT="29">
						<TextLine ID="line_4" HPOS="181" VPOS="468" WIDTH="624" HEIGHT="29">
							<String ID="string_11" HPOS="181" VPOS="468" WIDTH="124" HEIGHT="28" WC="0.96" CONTENT="GREAT"/><SP WIDTH="13" VPOS="468" HPOS="305"/>
							<String ID="string_12" HPOS="318" VPOS="468" WIDTH="128" HEIGHT="28" WC="0.95" CONTENT="STORM"/><SP WIDTH="16" VPOS="468" HPOS="446"/>
							<String ID="string_13" HPOS="462" VPOS="468" WIDTH="46" HEIGHT="28" WC="0.92" CONTENT="AT"/><SP WIDTH="11" VPOS="468" HPOS="508"/>
							<String ID="string_14" HPOS="519" VPOS="468" WIDTH="79" HEIGHT="28" WC="0.92" CONTENT="THE"/><SP WIDTH="15" VPOS="468" HPOS="598"/>
							<String ID="string_15" HPOS="613" VPOS="468" WIDTH="192" HEIGHT="29" WC="0.95" CONTENT="HARBOUR."/>
						</TextLine>
					</TextBlock>
				</ComposedBlock>
				<ComposedBlock ID="cblock_7" HPOS="111" VPOS="514" WIDTH="766" HEIGHT="764">
					<TextBlock ID="block_5" HPOS="111" VPOS="514" WIDTH="764" HEIGHT="280">
						<TextLine ID="line_5" HPOS="148" VPOS="514" WIDTH="726" HEIGHT="34">
							<String ID="string_16" HPOS="148" VPOS="517" WIDTH="36" HEIGHT="23" WC="0.95" CONTENT="On"/><SP WIDTH="24" VPOS="517" HPOS="184"/>
							<String ID="string_17" HPOS="208" VPOS="514" WIDTH="116" HEIGHT="34" WC="0.69" CONTENT="‘Tuesday"/><SP WIDTH="23" VPOS="514" HPOS="324"/>
							<String ID="string_18" HPOS="347" VPOS="515" WIDTH="68" HEIGHT="31" WC="0.95" CONTENT="night"/><SP WIDTH="25" VPOS="515" HPOS="415"/>
							<String ID="string_19" HPOS="440" VPOS="515" WIDTH="42" HEIGHT="24" WC="0.96" CONTENT="the"/><SP WIDTH="22" VPOS="515" HPOS="482"/>
							<String ID="string_20" HPOS="504" VPOS="521" WIDTH="67" HEIGHT="19" WC="0.95" CONTENT="town"/><SP WIDTH="22" VPOS="521" HPOS="571"/>
							<String ID="string_21" HPOS="593" VPOS="524" WIDTH="52" HEIGHT="15" WC="0.94" CONTENT="was"/><SP WIDTH="22" VPOS="524" HPOS="645"/>
							<String ID="string_22" HPOS="667" VPOS="515" WIDTH="89" HEIGHT="25" WC="0.95" CONTENT="visited"/><SP WIDTH="23" VPOS="515" HPOS="756"/>
							<String ID="string_23" HPOS="779" VPOS="515" WIDTH="30" HEIGHT="32" WC="0.96" CONTENT="by"/><SP WIDTH="23" VPOS="515" HPOS="809"/>
							<String ID="string_24" HPOS="832" VPOS="514" WIDTH="42" HEIGHT="26" WC="0.96" CONTENT="the"/>
						</TextLine>
						<TextLine ID="line_6" HPOS="112" VPOS="555" WIDTH="760" HEIGHT="34">
							<String ID="string_25" HPOS="112" VPOS="562" WIDTH="62" HEIGHT="19" WC="0.96" CONTENT="most"/><SP WIDTH="21" VPOS="562" HPOS="174"/>
							<String ID="string_26" HPOS="195" VPOS="556" WIDTH="90" HEIGHT="25" WC="0.96" CONTENT="violent"/><SP WIDTH="19" VPOS="556" HPOS="285"/>
							<String ID="string_27" HPOS="304" VPOS="560" WIDTH="79" HEIGHT="21" WC="0.95" CONTENT="storm"/><SP WIDTH="19" VPOS="560" HPOS="383"/>
							<String ID="string_28" HPOS="402" VPOS="556" WIDTH="86" HEIGHT="25" WC="0.96" CONTENT="within"/><SP WIDTH="17" VPOS="556" HPOS="488"/>
							<String ID="string_29" HPOS="505" VPOS="556" WIDTH="42" HEIGHT="25" WC="0.95" CONTENT="the"/><SP WIDTH="17" VPOS="556" HPOS="547"/>
							<String ID="string_30" HPOS="564" VPOS="564" WIDTH="112" HEIGHT="25" WC="0.96" CONTENT="memory"/><SP WIDTH="16" VPOS="564" HPOS="676"/>
							<String ID="string_31" HPOS="692" VPOS="556" WIDTH="28" HEIGHT="25" WC="0.96" CONTENT="of"/><SP WIDTH="15" VPOS="556" HPOS="720"/>
							<String ID="string_32" HPOS="735" VPOS="555" WIDTH="41" HEIGHT="26" WC="0.96" CONTENT="the"/><SP WIDTH="16" VPOS="555" HPOS="776"/>
							<String ID="string_33" HPOS="792" VPOS="555" WIDTH="80" HEIGHT="25" WC="0.96" CONTENT="oldest"/>
						</TextLine>
						<TextLine ID="line_7" HPOS="111" VPOS="596" WIDTH="763" HEIGHT="26">
							<String ID="string_34" HPOS="111" VPOS="596" WIDTH="150" HEIGHT="26" WC="0.95" CONTENT="inhabitant."/><SP WIDTH="33" VPOS="596" HPOS="261"/>
							<String ID="string_35" HPOS="294" VPOS="596" WIDTH="52" HEIGHT="25" WC="0.96" CONTENT="The"/><SP WIDTH="31" VPOS="596" HPOS="346"/>
							<String ID="string_36" HPOS="377" VPOS="596" WIDTH="76" HEIGHT="26" WC="0.69" CONTENT="wind."/><SP WIDTH="30" VPOS="596" HPOS="453"/>
							<String ID="string_37" HPOS="483" VPOS="597" WIDTH="81" HEIGHT="25" WC="0.95" CONTENT="which"/><SP WIDTH="32" VPOS="597" HPOS="564"/>
							<String ID="string_38" HPOS="596" VPOS="596" WIDTH="47" HEIGHT="26" WC="0.83" CONTENT="had"/><SP WIDTH="31" VPOS="596" HPOS="643"/>
							<String ID="string_39" HPOS="674" VPOS="596" WIDTH="72" HEIGHT="26" WC="0.83" CONTENT="stood"/><SP WIDTH="32" VPOS="596" HPOS="746"/>
							<String ID="string_40" HPOS="778" VPOS="599" WIDTH="23" HEIGHT="22" WC="0.39" CONTENT="in"/><SP WIDTH="31" VPOS="599" HPOS="801"/>
							<String ID="string_41" HPOS="832" VPOS="597" WIDTH="42" HEIGHT="25" WC="0.82" CONTENT="the"/>
						</TextLine>
						<TextLine ID="line_8" HPOS="111" VPOS="637" WIDTH="762" HEIGHT="34">
							<String ID="string_42" HPOS="111" VPOS="637" WIDTH="75" HEIGHT="26" WC="0.89" CONTENT="south"/><SP WIDTH="16" VPOS="637" HPOS="186"/>
							<String ID="string_43" HPOS="202" VPOS="645" WIDTH="60" HEIGHT="17" WC="0.89" CONTENT="west"/><SP WIDTH="19" VPOS="645" HPOS="262"/>
							<String ID="string_44" HPOS="281" VPOS="640" WIDTH="67" HEIGHT="23" WC="0.96" CONTENT="since"/><SP WIDTH="17" VPOS="640" HPOS="348"/>
							<String ID="string_45" HPOS="365" VPOS="647" WIDTH="74" HEIGHT="16" WC="0.87" CONTENT="noon,"/><SP WIDTH="17" VPOS="647" HPOS="439"/>
							<String ID="string_46" HPOS="456" VPOS="638" WIDTH="94" HEIGHT="25" WC="0.96" CONTENT="backed"/><SP WIDTH="15" VPOS="638" HPOS="550"/>
							<String ID="string_47" HPOS="565" VPOS="637" WIDTH="124" HEIGHT="34" WC="0.96" CONTENT="suddenly"/><SP WIDTH="16" VPOS="637" HPOS="689"/>
							<String ID="string_48" HPOS="705" VPOS="638" WIDTH="111" HEIGHT="25" WC="0.96" CONTENT="towards"/><SP WIDTH="16" VPOS="638" HPOS="816"/>
							<String ID="string_49" HPOS="832" VPOS="643" WIDTH="41" HEIGHT="20" WC="0.96" CONTENT="ten"/>
						</TextLine>
						<TextLine ID="line_9" HPOS="111" VPOS="678" WIDTH="764" HEIGHT="33">
							<String ID="string_50" HPOS="111" VPOS="678" WIDTH="103" HEIGHT="28" WC="0.72" CONTENT="o&#39;clock,"/><SP WIDTH="19" VPOS="678" HPOS="214"/>
							<String ID="string_51" HPOS="233" VPOS="678" WIDTH="49" HEIGHT="26" WC="0.96" CONTENT="and"/><SP WIDTH="22" VPOS="678" HPOS="282"/>
							<String ID="string_52" HPOS="304" VPOS="679" WIDTH="85" HEIGHT="25" WC="0.96" CONTENT="before"/><SP WIDTH="21" VPOS="679" HPOS="389"/>
							<String ID="string_53" HPOS="410" VPOS="678" WIDTH="122" HEIGHT="33" WC="0.95" CONTENT="midnight"/><SP WIDTH="21" VPOS="678" HPOS="532"/>
							<String ID="string_54" HPOS="553" VPOS="678" WIDTH="43" HEIGHT="26" WC="0.96" CONTENT="the"/><SP WIDTH="20" VPOS="678" HPOS="596"/>
							<String ID="string_55" HPOS="616" VPOS="687" WIDTH="44" HEIGHT="17" WC="0.95" CONTENT="sea"/><SP WIDTH="19" VPOS="687" HPOS="660"/>
							<String ID="string_56" HPOS="679" VPOS="687" WIDTH="54" HEIGHT="17" WC="0.90" CONTENT="was"/><SP WIDTH="20" VPOS="687" HPOS="733"/>
							<String ID="string_57" HPOS="753" VPOS="678" WIDTH="122" HEIGHT="33" WC="0.90" CONTENT="breaking"/>
						</TextLine>
						<TextLine ID="line_10" HPOS="111" VPOS="719" WIDTH="763" HEIGHT="33">
							<String ID="string_58" HPOS="111" VPOS="720" WIDTH="70" HEIGHT="25" WC="0.95" CONTENT="clean"/><SP WIDTH="18" VPOS="720" HPOS="181"/>
							<String ID="string_59" HPOS="199" VPOS="728" WIDTH="58" HEIGHT="17" WC="0.96" CONTENT="over"/><SP WIDTH="19" VPOS="728" HPOS="257"/>
							<String ID="string_60" HPOS="276" VPOS="720" WIDTH="42" HEIGHT="25" WC="0.96" CONTENT="the"/><SP WIDTH="18" VPOS="720" HPOS="318"/>
							<String ID="string_61" HPOS="336" VPOS="725" WIDTH="101" HEIGHT="20" WC="0.96" CONTENT="eastern"/><SP WIDTH="20" VPOS="725" HPOS="437"/>
							<String ID="string_62" HPOS="457" VPOS="722" WIDTH="52" HEIGHT="30" WC="0.96" CONTENT="pier"/><SP WIDTH="16" VPOS="722" HPOS="509"/>
							<String ID="string_63" HPOS="525" VPOS="719" WIDTH="50" HEIGHT="26" WC="0.96" CONTENT="and"/><SP WIDTH="20" VPOS="719" HPOS="575"/>
							<String ID="string_64" HPOS="595" VPOS="721" WIDTH="109" HEIGHT="31" WC="0.95" CONTENT="running"/><SP WIDTH="17" VPOS="721" HPOS="704"/>
							<String ID="string_65" HPOS="721" VPOS="721" WIDTH="24" HEIGHT="24" WC="0.95" CONTENT="in"/><SP WIDTH="18" VPOS="721" HPOS="745"/>
							<String ID="string_66" HPOS="763" VPOS="728" WIDTH="14" HEIGHT="17" WC="0.92" CONTENT="a"/><SP WIDTH="20" VPOS="728" HPOS="777"/>
							<String ID="string_67" HPOS="797" VPOS="719" WIDTH="77" HEIGHT="26" WC="0.92" CONTENT="broad"/>
						</TextLine>
						<TextLine ID="line_11" HPOS="112" VPOS="760" WIDTH="393" HEIGHT="34">
							<String ID="string_68" HPOS="112" VPOS="768" WIDTH="94" HEIGHT="18" WC="0.96" CONTENT="stream"/><SP WIDTH="10" VPOS="768" HPOS="206"/>
							<String ID="string_69" HPOS="216" VPOS="760" WIDTH="75" HEIGHT="26" WC="0.91" CONTENT="down"/><SP WIDTH="13" VPOS="760" HPOS="291"/>
							<String ID="string_70" HPOS="304" VPOS="761" WIDTH="112" HEIGHT="33" WC="0.91" CONTENT="Capstan"/><SP WIDTH="14" VPOS="761" HPOS="416"/>
							<String ID="string_71" HPOS="430" VPOS="760" WIDTH="75" HEIGHT="26" WC="0.96" CONTENT="Lane."/>
						</TextLine>
					</TextBlock>
					<TextBlock ID="block_6" HPOS="111" VPOS="801" WIDTH="764" HEIGHT="280">
						<TextLine ID="line_12" HPOS="148" VPOS="801" WIDTH="726" HEIGHT="34">
							<String ID="string_72" HPOS="148" VPOS="801" WIDTH="54" HEIGHT="26" WC="0.96" CONTENT="The"/><SP WIDTH="18" VPOS="801" HPOS="202"/>
							<String ID="string_73" HPOS="220" VPOS="801" WIDTH="94" HEIGHT="34" WC="0.96" CONTENT="fishing"/><SP WIDTH="18" VPOS="801" HPOS="314"/>
							<String ID="string_74" HPOS="332" VPOS="801" WIDTH="54" HEIGHT="26" WC="0.96" CONTENT="fleet"/><SP WIDTH="22" VPOS="801" HPOS="386"/>
							<String ID="string_75" HPOS="408" VPOS="801" WIDTH="47" HEIGHT="26" WC="0.96" CONTENT="had"/><SP WIDTH="20" VPOS="801" HPOS="455"/>
							<String ID="string_76" HPOS="475" VPOS="801" WIDTH="155" HEIGHT="33" WC="0.96" CONTENT="fortunately"/><SP WIDTH="19" VPOS="801" HPOS="630"/>
							<String ID="string_77" HPOS="649" VPOS="810" WIDTH="70" HEIGHT="17" WC="0.95" CONTENT="come"/><SP WIDTH="19" VPOS="810" HPOS="719"/>
							<String ID="string_78" HPOS="738" VPOS="804" WIDTH="23" HEIGHT="23" WC="0.96" CONTENT="in"/><SP WIDTH="20" VPOS="804" HPOS="761"/>
							<String ID="string_79" HPOS="781" VPOS="810" WIDTH="31" HEIGHT="17" WC="0.95" CONTENT="on"/><SP WIDTH="19" VPOS="810" HPOS="812"/>
							<String ID="string_80" HPOS="831" VPOS="801" WIDTH="43" HEIGHT="26" WC="0.95" CONTENT="the"/>
						</TextLine>
						<TextLine ID="line_13" HPOS="111" VPOS="842" WIDTH="762" HEIGHT="34">
							<String ID="string_81" HPOS="111" VPOS="844" WIDTH="108" HEIGHT="31" WC="0.96" CONTENT="evening"/><SP WIDTH="23" VPOS="844" HPOS="219"/>
							<String ID="string_82" HPOS="242" VPOS="842" WIDTH="58" HEIGHT="26" WC="0.95" CONTENT="tide."/><SP WIDTH="27" VPOS="842" HPOS="300"/>
							<String ID="string_83" HPOS="327" VPOS="842" WIDTH="179" HEIGHT="26" WC="0.96" CONTENT="Nevertheless"/><SP WIDTH="24" VPOS="842" HPOS="506"/>
							<String ID="string_84" HPOS="530" VPOS="843" WIDTH="46" HEIGHT="25" WC="0.96" CONTENT="five"/><SP WIDTH="23" VPOS="843" HPOS="576"/>
							<String ID="string_85" HPOS="599" VPOS="842" WIDTH="74" HEIGHT="26" WC="0.96" CONTENT="boats"/><SP WIDTH="25" VPOS="842" HPOS="673"/>
							<String ID="string_86" HPOS="698" VPOS="842" WIDTH="86" HEIGHT="34" WC="0.96" CONTENT="parted"/><SP WIDTH="25" VPOS="842" HPOS="784"/>
							<String ID="string_87" HPOS="809" VPOS="843" WIDTH="64" HEIGHT="25" WC="0.96" CONTENT="from"/>
						</TextLine>
						<TextLine ID="line_14" HPOS="111" VPOS="883" WIDTH="764" HEIGHT="33">
							<String ID="string_88" HPOS="111" VPOS="883" WIDTH="66" HEIGHT="26" WC="0.96" CONTENT="their"/><SP WIDTH="11" VPOS="883" HPOS="177"/>
							<String ID="string_89" HPOS="188" VPOS="885" WIDTH="138" HEIGHT="31" WC="0.96" CONTENT="moorings,"/><SP WIDTH="12" VPOS="885" HPOS="326"/>
							<String ID="string_90" HPOS="338" VPOS="885" WIDTH="48" HEIGHT="24" WC="0.96" CONTENT="and"/><SP WIDTH="14" VPOS="885" HPOS="386"/>
							<String ID="string_91" HPOS="400" VPOS="889" WIDTH="49" HEIGHT="19" WC="0.96" CONTENT="two"/><SP WIDTH="11" VPOS="889" HPOS="449"/>
							<String ID="string_92" HPOS="460" VPOS="884" WIDTH="27" HEIGHT="25" WC="0.96" CONTENT="of"/><SP WIDTH="11" VPOS="884" HPOS="487"/>
							<String ID="string_93" HPOS="498" VPOS="884" WIDTH="67" HEIGHT="25" WC="0.96" CONTENT="them"/><SP WIDTH="12" VPOS="884" HPOS="565"/>
							<String ID="string_94" HPOS="577" VPOS="892" WIDTH="67" HEIGHT="17" WC="0.96" CONTENT="were"/><SP WIDTH="11" VPOS="892" HPOS="644"/>
							<String ID="string_95" HPOS="655" VPOS="884" WIDTH="86" HEIGHT="25" WC="0.96" CONTENT="driven"/><SP WIDTH="13" VPOS="884" HPOS="741"/>
							<String ID="string_96" HPOS="754" VPOS="892" WIDTH="65" HEIGHT="24" WC="0.96" CONTENT="upon"/><SP WIDTH="13" VPOS="892" HPOS="819"/>
							<String ID="string_97" HPOS="832" VPOS="883" WIDTH="43" HEIGHT="26" WC="0.96" CONTENT="the"/>
						</TextLine>
						<TextLine ID="line_15" HPOS="111" VPOS="924" WIDTH="764" HEIGHT="34">
							<String ID="string_98" HPOS="111" VPOS="924" WIDTH="99" HEIGHT="34" WC="0.96" CONTENT="shingle"/><SP WIDTH="13" VPOS="924" HPOS="210"/>
							<String ID="string_99" HPOS="223" VPOS="924" WIDTH="79" HEIGHT="26" WC="0.95" CONTENT="below"/><SP WIDTH="14" VPOS="924" HPOS="302"/>
							<String ID="string_100" HPOS="316" VPOS="925" WIDTH="43" HEIGHT="25" WC="0.95" CONTENT="the"/><SP WIDTH="13" VPOS="925" HPOS="359"/>
							<String ID="string_101" HPOS="372" VPOS="925" WIDTH="105" HEIGHT="25" WC="0.95" CONTENT="Custom"/><SP WIDTH="17" VPOS="925" HPOS="477"/>
							<String ID="string_102" HPOS="494" VPOS="924" WIDTH="93" HEIGHT="26" WC="0.96" CONTENT="House,"/><SP WIDTH="14" VPOS="924" HPOS="587"/>
							<String ID="string_103" HPOS="601" VPOS="924" WIDTH="86" HEIGHT="26" WC="0.96" CONTENT="where"/><SP WIDTH="13" VPOS="924" HPOS="687"/>
							<String ID="string_104" HPOS="700" VPOS="924" WIDTH="58" HEIGHT="32" WC="0.96" CONTENT="they"/><SP WIDTH="17" VPOS="924" HPOS="758"/>
							<String ID="string_105" HPOS="775" VPOS="933" WIDTH="53" HEIGHT="17" WC="0.96" CONTENT="now"/><SP WIDTH="16" VPOS="933" HPOS="828"/>
							<String ID="string_106" HPOS="844" VPOS="924" WIDTH="31" HEIGHT="26" WC="0.96" CONTENT="lie"/>
						</TextLine>
						<TextLine ID="line_16" HPOS="111" VPOS="965" WIDTH="763" HEIGHT="34">
							<String ID="string_107" HPOS="111" VPOS="966" WIDTH="62" HEIGHT="25" WC="0.96" CONTENT="with"/><SP WIDTH="24" VPOS="966" HPOS="173"/>
							<String ID="string_108" HPOS="197" VPOS="966" WIDTH="65" HEIGHT="25" WC="0.95" CONTENT="their"/><SP WIDTH="26" VPOS="966" HPOS="262"/>
							<String ID="string_109" HPOS="288" VPOS="965" WIDTH="120" HEIGHT="33" WC="0.95" CONTENT="planking"/><SP WIDTH="23" VPOS="965" HPOS="408"/>
							<String ID="string_110" HPOS="431" VPOS="971" WIDTH="78" HEIGHT="20" WC="0.95" CONTENT="stove."/><SP WIDTH="27" VPOS="971" HPOS="509"/>
							<String ID="string_111" HPOS="536" VPOS="965" WIDTH="53" HEIGHT="26" WC="0.96" CONTENT="The"/><SP WIDTH="26" VPOS="965" HPOS="589"/>
							<String ID="string_112" HPOS="615" VPOS="965" WIDTH="143" HEIGHT="33" WC="0.95" CONTENT="lighthouse"/><SP WIDTH="26" VPOS="965" HPOS="758"/>
							<String ID="string_113" HPOS="784" VPOS="966" WIDTH="90" HEIGHT="33" WC="0.95" CONTENT="keeper"/>
						</TextLine>
						<TextLine ID="line_17" HPOS="112" VPOS="1006" WIDTH="763" HEIGHT="34">
							<String ID="string_114" HPOS="112" VPOS="1007" WIDTH="126" HEIGHT="25" WC="0.96" CONTENT="remained"/><SP WIDTH="19" VPOS="1007" HPOS="238"/>
							<String ID="string_115" HPOS="257" VPOS="1012" WIDTH="23" HEIGHT="19" WC="0.96" CONTENT="at"/><SP WIDTH="22" VPOS="1012" HPOS="280"/>
							<String ID="string_116" HPOS="302" VPOS="1006" WIDTH="39" HEIGHT="26" WC="0.96" CONTENT="his"/><SP WIDTH="18" VPOS="1006" HPOS="341"/>
							<String ID="string_117" HPOS="359" VPOS="1006" WIDTH="97" HEIGHT="26" WC="0.96" CONTENT="lantern"/><SP WIDTH="20" VPOS="1006" HPOS="456"/>
							<String ID="string_118" HPOS="476" VPOS="1006" WIDTH="163" HEIGHT="33" WC="0.95" CONTENT="throughout,"/><SP WIDTH="19" VPOS="1006" HPOS="639"/>
							<String ID="string_119" HPOS="658" VPOS="1007" WIDTH="122" HEIGHT="31" WC="0.95" CONTENT="although"/><SP WIDTH="19" VPOS="1007" HPOS="780"/>
							<String ID="string_120" HPOS="799" VPOS="1015" WIDTH="76" HEIGHT="25" WC="0.95" CONTENT="every"/>
						</TextLine>
						<TextLine ID="line_18" HPOS="112" VPOS="1047" WIDTH="646" HEIGHT="34">
							<String ID="string_121" HPOS="112" VPOS="1056" WIDTH="63" HEIGHT="25" WC="0.96" CONTENT="pane"/><SP WIDTH="13" VPOS="1056" HPOS="175"/>
							<String ID="string_122" HPOS="188" VPOS="1056" WIDTH="65" HEIGHT="25" WC="0.96" CONTENT="upon"/><SP WIDTH="13" VPOS="1056" HPOS="253"/>
							<String ID="string_123" HPOS="266" VPOS="1048" WIDTH="41" HEIGHT="24" WC="0.96" CONTENT="the"/><SP WIDTH="13" VPOS="1048" HPOS="307"/>
							<String ID="string_124" HPOS="320" VPOS="1047" WIDTH="111" HEIGHT="26" WC="0.96" CONTENT="weather"/><SP WIDTH="11" VPOS="1047" HPOS="431"/>
							<String ID="string_125" HPOS="442" VPOS="1048" WIDTH="53" HEIGHT="25" WC="0.96" CONTENT="side"/><SP WIDTH="13" VPOS="1048" HPOS="495"/>
							<String ID="string_126" HPOS="508" VPOS="1056" WIDTH="51" HEIGHT="16" WC="0.96" CONTENT="was"/><SP WIDTH="12" VPOS="1056" HPOS="559"/>
							<String ID="string_127" HPOS="571" VPOS="1048" WIDTH="97" HEIGHT="25" WC="0.96" CONTENT="carried"/><SP WIDTH="11" VPOS="1048" HPOS="668"/>
							<String ID="string_128" HPOS="679" VPOS="1056" WIDTH="79" HEIGHT="24" WC="0.93" CONTENT="away."/>
						</TextLine>
					</TextBlock>
					<TextBlock ID="block_7" HPOS="111" VPOS="1088" WIDTH="766" HEIGHT="190">
						<TextLine ID="line_19" HPOS="149" VPOS="1088" WIDTH="725" HEIGHT="34">
							<String ID="string_129" HPOS="149" VPOS="1089" WIDTH="31" HEIGHT="25" WC="0.96" CONTENT="At"/><SP WIDTH="21" VPOS="1089" HPOS="180"/>
							<String ID="string_130" HPOS="201" VPOS="1089" WIDTH="51" HEIGHT="25" WC="0.96" CONTENT="first"/><SP WIDTH="23" VPOS="1089" HPOS="252"/>
							<String ID="string_131" HPOS="275" VPOS="1088" WIDTH="62" HEIGHT="33" WC="0.96" CONTENT="light"/><SP WIDTH="18" VPOS="1088" HPOS="337"/>
							<String ID="string_132" HPOS="355" VPOS="1097" WIDTH="16" HEIGHT="17" WC="0.96" CONTENT="a"/><SP WIDTH="18" VPOS="1097" HPOS="371"/>
							<String ID="string_133" HPOS="389" VPOS="1088" WIDTH="125" HEIGHT="26" WC="0.96" CONTENT="schooner"/><SP WIDTH="19" VPOS="1088" HPOS="514"/>
							<String ID="string_134" HPOS="533" VPOS="1097" WIDTH="52" HEIGHT="16" WC="0.95" CONTENT="was"/><SP WIDTH="19" VPOS="1097" HPOS="585"/>
							<String ID="string_135" HPOS="604" VPOS="1088" WIDTH="123" HEIGHT="26" WC="0.95" CONTENT="observed"/><SP WIDTH="20" VPOS="1088" HPOS="727"/>
							<String ID="string_136" HPOS="747" VPOS="1097" WIDTH="65" HEIGHT="25" WC="0.95" CONTENT="upon"/><SP WIDTH="20" VPOS="1097" HPOS="812"/>
							<String ID="string_137" HPOS="832" VPOS="1089" WIDTH="42" HEIGHT="24" WC="0.95" CONTENT="the"/>
						</TextLine>
						<TextLine ID="line_20" HPOS="111" VPOS="1129" WIDTH="765" HEIGHT="34">
							<String ID="string_138" HPOS="111" VPOS="1134" WIDTH="73" HEIGHT="21" WC="0.96" CONTENT="outer"/><SP WIDTH="15" VPOS="1134" HPOS="184"/>
							<String ID="string_139" HPOS="199" VPOS="1129" WIDTH="87" HEIGHT="26" WC="0.96" CONTENT="sands,"/><SP WIDTH="15" VPOS="1129" HPOS="286"/>
							<String ID="string_140" HPOS="301" VPOS="1130" WIDTH="61" HEIGHT="25" WC="0.96" CONTENT="with"/><SP WIDTH="18" VPOS="1130" HPOS="362"/>
							<String ID="string_141" HPOS="380" VPOS="1130" WIDTH="43" HEIGHT="25" WC="0.93" CONTENT="her"/><SP WIDTH="17" VPOS="1130" HPOS="423"/>
							<String ID="string_142" HPOS="440" VPOS="1131" WIDTH="120" HEIGHT="24" WC="0.91" CONTENT="foremast"/><SP WIDTH="17" VPOS="1131" HPOS="560"/>
							<String ID="string_143" HPOS="577" VPOS="1138" WIDTH="64" HEIGHT="22" WC="0.96" CONTENT="gone"/><SP WIDTH="16" VPOS="1138" HPOS="641"/>
							<String ID="string_144" HPOS="657" VPOS="1129" WIDTH="49" HEIGHT="26" WC="0.96" CONTENT="and"/><SP WIDTH="16" VPOS="1129" HPOS="706"/>
							<String ID="string_145" HPOS="722" VPOS="1138" WIDTH="13" HEIGHT="17" WC="0.96" CONTENT="a"/><SP WIDTH="16" VPOS="1138" HPOS="735"/>
							<String ID="string_146" HPOS="751" VPOS="1130" WIDTH="81" HEIGHT="33" WC="0.96" CONTENT="signal"/><SP WIDTH="17" VPOS="1130" HPOS="832"/>
							<String ID="string_147" HPOS="849" VPOS="1131" WIDTH="27" HEIGHT="24" WC="0.96" CONTENT="of"/>
						</TextLine>
						<TextLine ID="line_21" HPOS="111" VPOS="1170" WIDTH="764" HEIGHT="33">
							<String ID="string_148" HPOS="111" VPOS="1170" WIDTH="108" HEIGHT="26" WC="0.94" CONTENT="distress"/><SP WIDTH="29" VPOS="1170" HPOS="219"/>
							<String ID="string_149" HPOS="248" VPOS="1173" WIDTH="23" HEIGHT="23" WC="0.94" CONTENT="in"/><SP WIDTH="30" VPOS="1173" HPOS="271"/>
							<String ID="string_150" HPOS="301" VPOS="1171" WIDTH="42" HEIGHT="24" WC="0.96" CONTENT="the"/><SP WIDTH="30" VPOS="1171" HPOS="343"/>
							<String ID="string_151" HPOS="373" VPOS="1180" WIDTH="64" HEIGHT="16" WC="0.95" CONTENT="main"/><SP WIDTH="31" VPOS="1180" HPOS="437"/>
							<String ID="string_152" HPOS="468" VPOS="1172" WIDTH="108" HEIGHT="31" WC="0.94" CONTENT="rigging."/><SP WIDTH="31" VPOS="1172" HPOS="576"/>
							<String ID="string_153" HPOS="607" VPOS="1170" WIDTH="53" HEIGHT="26" WC="0.94" CONTENT="The"/><SP WIDTH="29" VPOS="1170" HPOS="660"/>
							<String ID="string_154" HPOS="689" VPOS="1170" WIDTH="103" HEIGHT="26" WC="0.93" CONTENT="lifeboat"/><SP WIDTH="30" VPOS="1170" HPOS="792"/>
							<String ID="string_155" HPOS="822" VPOS="1179" WIDTH="53" HEIGHT="17" WC="0.95" CONTENT="was"/>
						</TextLine>
						<TextLine ID="line_22" HPOS="112" VPOS="1211" WIDTH="765" HEIGHT="32">
							<String ID="string_156" HPOS="112" VPOS="1211" WIDTH="164" HEIGHT="32" WC="0.96" CONTENT="immediately"/><SP WIDTH="22" VPOS="1211" HPOS="276"/>
							<String ID="string_157" HPOS="298" VPOS="1212" WIDTH="104" HEIGHT="24" WC="0.96" CONTENT="ordered"/><SP WIDTH="19" VPOS="1212" HPOS="402"/>
							<String ID="string_158" HPOS="421" VPOS="1218" WIDTH="51" HEIGHT="19" WC="0.94" CONTENT="out,"/><SP WIDTH="18" VPOS="1218" HPOS="472"/>
							<String ID="string_159" HPOS="490" VPOS="1211" WIDTH="49" HEIGHT="25" WC="0.96" CONTENT="and"/><SP WIDTH="19" VPOS="1211" HPOS="539"/>
							<String ID="string_160" HPOS="558" VPOS="1211" WIDTH="70" HEIGHT="26" WC="0.96" CONTENT="there"/><SP WIDTH="18" VPOS="1211" HPOS="628"/>
							<String ID="string_161" HPOS="646" VPOS="1220" WIDTH="53" HEIGHT="16" WC="0.95" CONTENT="was"/><SP WIDTH="17" VPOS="1220" HPOS="699"/>
							<String ID="string_162" HPOS="716" VPOS="1221" WIDTH="32" HEIGHT="16" WC="0.95" CONTENT="no"/><SP WIDTH="16" VPOS="1221" HPOS="748"/>
							<String ID="string_163" HPOS="764" VPOS="1217" WIDTH="67" HEIGHT="20" WC="0.96" CONTENT="want"/><SP WIDTH="17" VPOS="1217" HPOS="831"/>
							<String ID="string_164" HPOS="848" VPOS="1212" WIDTH="29" HEIGHT="25" WC="0.96" CONTENT="of"/>
						</TextLine>
						<TextLine ID="line_23" HPOS="112" VPOS="1253" WIDTH="151" HEIGHT="25">
							<String ID="string_165" HPOS="112" VPOS="1253" WIDTH="151" HEIGHT="25" WC="0.96" CONTENT="volunteers."/>
						</TextLine>
					</TextBlock>
				</ComposedBlock>
				<GraphicalElement ID="cblock_8" HPOS="899" VPOS="413" WIDTH="7" HEIGHT="1012"></GraphicalElement >
				<ComposedBlock ID="cblock_9" HPOS="1064" VPOS="468" WIDTH="488" HEIGHT="28">
					<TextBlock ID="block_8" HPOS="1064" VPOS="468" WIDTH="488" HEIGHT="28">
						<TextLine ID="line_24" HPOS="1064" VPOS="468" WIDTH="488" HEIGHT="28">
							<String ID="string_166" HPOS="1064" VPOS="468" WIDTH="183" HEIGHT="28" WC="0.95" CONTENT="SHIPPING"/><SP WIDTH="15" VPOS="468" HPOS="1247"/>
							<String ID="string_167" HPOS="1262" VPOS="468" WIDTH="290" HEIGHT="28" WC="0.86" CONTENT="INTELLIGENCE."/>
						</TextLine>
					</TextBlock>
				</ComposedBlock>
				<ComposedBlock ID="cblock_10" HPOS="926" VPOS="514" WIDTH="763" HEIGHT="395">
					<TextBlock ID="block_9" HPOS="926" VPOS="514" WIDTH="763" HEIGHT="190">
						<TextLine ID="line_25" HPOS="965" VPOS="514" WIDTH="724" HEIGHT="32">
							<String ID="string_168" HPOS="965" VPOS="514" WIDTH="114" HEIGHT="27" WC="0.96" CONTENT="Arrived,"/><SP WIDTH="17" VPOS="514" HPOS="1079"/>
							<String ID="string_169" HPOS="1096" VPOS="514" WIDTH="42" HEIGHT="26" WC="0.96" CONTENT="the"/><SP WIDTH="17" VPOS="514" HPOS="1138"/>
							<String ID="string_170" HPOS="1155" VPOS="515" WIDTH="57" HEIGHT="31" WC="0.96" CONTENT="brig"/><SP WIDTH="15" VPOS="515" HPOS="1212"/>
							<String ID="string_171" HPOS="1227" VPOS="515" WIDTH="152" HEIGHT="25" WC="0.91" CONTENT="Constance,"/><SP WIDTH="18" VPOS="515" HPOS="1379"/>
							<String ID="string_172" HPOS="1397" VPOS="515" WIDTH="61" HEIGHT="25" WC="0.96" CONTENT="with"/><SP WIDTH="18" VPOS="515" HPOS="1458"/>
							<String ID="string_173" HPOS="1476" VPOS="515" WIDTH="92" HEIGHT="25" WC="0.96" CONTENT="timber"/><SP WIDTH="15" VPOS="515" HPOS="1568"/>
							<String ID="string_174" HPOS="1583" VPOS="514" WIDTH="48" HEIGHT="26" WC="0.96" CONTENT="and"/><SP WIDTH="19" VPOS="514" HPOS="1631"/>
							<String ID="string_175" HPOS="1650" VPOS="520" WIDTH="39" HEIGHT="20" WC="0.95" CONTENT="tar"/>
						</TextLine>
						<TextLine ID="line_26" HPOS="927" VPOS="555" WIDTH="761" HEIGHT="34">
							<String ID="string_176" HPOS="927" VPOS="557" WIDTH="63" HEIGHT="24" WC="0.90" CONTENT="from"/><SP WIDTH="21" VPOS="557" HPOS="990"/>
							<String ID="string_177" HPOS="1011" VPOS="555" WIDTH="41" HEIGHT="26" WC="0.96" CONTENT="the"/><SP WIDTH="20" VPOS="555" HPOS="1052"/>
							<String ID="string_178" HPOS="1072" VPOS="555" WIDTH="120" HEIGHT="26" WC="0.96" CONTENT="northern"/><SP WIDTH="21" VPOS="555" HPOS="1192"/>
							<String ID="string_179" HPOS="1213" VPOS="563" WIDTH="78" HEIGHT="26" WC="0.96" CONTENT="ports:"/><SP WIDTH="21" VPOS="563" HPOS="1291"/>
							<String ID="string_180" HPOS="1312" VPOS="555" WIDTH="41" HEIGHT="26" WC="0.96" CONTENT="the"/><SP WIDTH="19" VPOS="555" HPOS="1353"/>
							<String ID="string_181" HPOS="1372" VPOS="555" WIDTH="72" HEIGHT="34" WC="0.93" CONTENT="sloop"/><SP WIDTH="20" VPOS="555" HPOS="1444"/>
							<String ID="string_182" HPOS="1464" VPOS="555" WIDTH="144" HEIGHT="27" WC="0.90" CONTENT="Kittiwake,"/><SP WIDTH="19" VPOS="555" HPOS="1608"/>
							<String ID="string_183" HPOS="1627" VPOS="556" WIDTH="61" HEIGHT="25" WC="0.96" CONTENT="with"/>
						</TextLine>
						<TextLine ID="line_27" HPOS="926" VPOS="596" WIDTH="760" HEIGHT="34">
							<String ID="string_184" HPOS="926" VPOS="597" WIDTH="87" HEIGHT="25" WC="0.96" CONTENT="slates:"/><SP WIDTH="17" VPOS="597" HPOS="1013"/>
							<String ID="string_185" HPOS="1030" VPOS="596" WIDTH="47" HEIGHT="26" WC="0.96" CONTENT="and"/><SP WIDTH="18" VPOS="596" HPOS="1077"/>
							<String ID="string_186" HPOS="1095" VPOS="596" WIDTH="42" HEIGHT="26" WC="0.96" CONTENT="the"/><SP WIDTH="15" VPOS="596" HPOS="1137"/>
							<String ID="string_187" HPOS="1152" VPOS="603" WIDTH="110" HEIGHT="19" WC="0.94" CONTENT="steamer"/><SP WIDTH="19" VPOS="603" HPOS="1262"/>
							<String ID="string_188" HPOS="1281" VPOS="596" WIDTH="192" HEIGHT="27" WC="0.96" CONTENT="Perseverance,"/><SP WIDTH="16" VPOS="596" HPOS="1473"/>
							<String ID="string_189" HPOS="1489" VPOS="596" WIDTH="60" HEIGHT="26" WC="0.93" CONTENT="with"/><SP WIDTH="18" VPOS="596" HPOS="1549"/>
							<String ID="string_190" HPOS="1567" VPOS="605" WIDTH="119" HEIGHT="25" WC="0.92" CONTENT="passeng-"/>
						</TextLine>
						<TextLine ID="line_28" HPOS="926" VPOS="637" WIDTH="763" HEIGHT="33">
							<String ID="string_191" HPOS="926" VPOS="647" WIDTH="42" HEIGHT="16" WC="0.96" CONTENT="ers"/><SP WIDTH="20" VPOS="647" HPOS="968"/>
							<String ID="string_192" HPOS="988" VPOS="637" WIDTH="48" HEIGHT="25" WC="0.94" CONTENT="and"/><SP WIDTH="23" VPOS="637" HPOS="1036"/>
							<String ID="string_193" HPOS="1059" VPOS="647" WIDTH="14" HEIGHT="15" WC="0.94" CONTENT="a"/><SP WIDTH="22" VPOS="647" HPOS="1073"/>
							<String ID="string_194" HPOS="1095" VPOS="637" WIDTH="101" HEIGHT="33" WC="0.94" CONTENT="general"/><SP WIDTH="22" VPOS="637" HPOS="1196"/>
							<String ID="string_195" HPOS="1218" VPOS="646" WIDTH="84" HEIGHT="23" WC="0.94" CONTENT="cargo,"/><SP WIDTH="23" VPOS="646" HPOS="1302"/>
							<String ID="string_196" HPOS="1325" VPOS="637" WIDTH="85" HEIGHT="26" WC="0.96" CONTENT="eleven"/><SP WIDTH="22" VPOS="637" HPOS="1410"/>
							<String ID="string_197" HPOS="1432" VPOS="638" WIDTH="78" HEIGHT="25" WC="0.95" CONTENT="hours"/><SP WIDTH="22" VPOS="638" HPOS="1510"/>
							<String ID="string_198" HPOS="1532" VPOS="637" WIDTH="90" HEIGHT="26" WC="0.96" CONTENT="behind"/><SP WIDTH="23" VPOS="637" HPOS="1622"/>
							<String ID="string_199" HPOS="1645" VPOS="637" WIDTH="44" HEIGHT="26" WC="0.96" CONTENT="her"/>
						</TextLine>
						<TextLine ID="line_29" HPOS="927" VPOS="680" WIDTH="67" HEIGHT="24">
							<String ID="string_200" HPOS="927" VPOS="680" WIDTH="67" HEIGHT="24" WC="0.96" CONTENT="time."/>
						</TextLine>
					</TextBlock>
					<TextBlock ID="block_10" HPOS="926" VPOS="719" WIDTH="763" HEIGHT="190">
						<TextLine ID="line_30" HPOS="963" VPOS="719" WIDTH="726" HEIGHT="34">
							<String ID="string_201" HPOS="963" VPOS="719" WIDTH="93" HEIGHT="27" WC="0.93" CONTENT="Sailed,"/><SP WIDTH="13" VPOS="719" HPOS="1056"/>
							<String ID="string_202" HPOS="1069" VPOS="720" WIDTH="42" HEIGHT="25" WC="0.93" CONTENT="the"/><SP WIDTH="13" VPOS="720" HPOS="1111"/>
							<String ID="string_203" HPOS="1124" VPOS="720" WIDTH="93" HEIGHT="32" WC="0.93" CONTENT="barque"/><SP WIDTH="14" VPOS="720" HPOS="1217"/>
							<String ID="string_204" HPOS="1231" VPOS="719" WIDTH="112" HEIGHT="34" WC="0.96" CONTENT="Evening"/><SP WIDTH="13" VPOS="719" HPOS="1343"/>
							<String ID="string_205" HPOS="1356" VPOS="720" WIDTH="67" HEIGHT="27" WC="0.96" CONTENT="Star,"/><SP WIDTH="14" VPOS="720" HPOS="1423"/>
							<String ID="string_206" HPOS="1437" VPOS="721" WIDTH="23" HEIGHT="24" WC="0.93" CONTENT="in"/><SP WIDTH="14" VPOS="721" HPOS="1460"/>
							<String ID="string_207" HPOS="1474" VPOS="719" WIDTH="98" HEIGHT="26" WC="0.83" CONTENT="ballast;"/><SP WIDTH="13" VPOS="719" HPOS="1572"/>
							<String ID="string_208" HPOS="1585" VPOS="719" WIDTH="48" HEIGHT="26" WC="0.96" CONTENT="and"/><SP WIDTH="13" VPOS="719" HPOS="1633"/>
							<String ID="string_209" HPOS="1646" VPOS="719" WIDTH="43" HEIGHT="26" WC="0.96" CONTENT="the"/>
						</TextLine>
						<TextLine ID="line_31" HPOS="927" VPOS="760" WIDTH="761" HEIGHT="33">
							<String ID="string_210" HPOS="927" VPOS="761" WIDTH="73" HEIGHT="25" WC="0.96" CONTENT="ketch"/><SP WIDTH="18" VPOS="761" HPOS="1000"/>
							<String ID="string_211" HPOS="1018" VPOS="760" WIDTH="61" HEIGHT="26" WC="0.96" CONTENT="Two"/><SP WIDTH="17" VPOS="760" HPOS="1079"/>
							<String ID="string_212" HPOS="1096" VPOS="761" WIDTH="104" HEIGHT="25" WC="0.96" CONTENT="Sisters,"/><SP WIDTH="19" VPOS="761" HPOS="1200"/>
							<String ID="string_213" HPOS="1219" VPOS="760" WIDTH="59" HEIGHT="26" WC="0.96" CONTENT="with"/><SP WIDTH="19" VPOS="760" HPOS="1278"/>
							<String ID="string_214" HPOS="1297" VPOS="760" WIDTH="85" HEIGHT="33" WC="0.96" CONTENT="barley"/><SP WIDTH="17" VPOS="760" HPOS="1382"/>
							<String ID="string_215" HPOS="1399" VPOS="760" WIDTH="48" HEIGHT="26" WC="0.96" CONTENT="and"/><SP WIDTH="18" VPOS="760" HPOS="1447"/>
							<String ID="string_216" HPOS="1465" VPOS="760" WIDTH="80" HEIGHT="26" WC="0.93" CONTENT="salted"/><SP WIDTH="20" VPOS="760" HPOS="1545"/>
							<String ID="string_217" HPOS="1565" VPOS="761" WIDTH="123" HEIGHT="31" WC="0.93" CONTENT="herrings."/>
						</TextLine>
						<TextLine ID="line_32" HPOS="928" VPOS="801" WIDTH="758" HEIGHT="33">
							<String ID="string_218" HPOS="928" VPOS="801" WIDTH="109" HEIGHT="26" WC="0.96" CONTENT="Masters"/><SP WIDTH="11" VPOS="801" HPOS="1037"/>
							<String ID="string_219" HPOS="1048" VPOS="810" WIDTH="43" HEIGHT="17" WC="0.96" CONTENT="are"/><SP WIDTH="12" VPOS="810" HPOS="1091"/>
							<String ID="string_220" HPOS="1103" VPOS="802" WIDTH="132" HEIGHT="25" WC="0.96" CONTENT="cautioned"/><SP WIDTH="14" VPOS="802" HPOS="1235"/>
							<String ID="string_221" HPOS="1249" VPOS="801" WIDTH="51" HEIGHT="26" WC="0.96" CONTENT="that"/><SP WIDTH="15" VPOS="801" HPOS="1300"/>
							<String ID="string_222" HPOS="1315" VPOS="802" WIDTH="42" HEIGHT="25" WC="0.96" CONTENT="the"/><SP WIDTH="12" VPOS="802" HPOS="1357"/>
							<String ID="string_223" HPOS="1369" VPOS="801" WIDTH="71" HEIGHT="26" WC="0.96" CONTENT="black"/><SP WIDTH="13" VPOS="801" HPOS="1440"/>
							<String ID="string_224" HPOS="1453" VPOS="801" WIDTH="64" HEIGHT="33" WC="0.96" CONTENT="buoy"/><SP WIDTH="12" VPOS="801" HPOS="1517"/>
							<String ID="string_225" HPOS="1529" VPOS="808" WIDTH="25" HEIGHT="19" WC="0.95" CONTENT="at"/><SP WIDTH="13" VPOS="808" HPOS="1554"/>
							<String ID="string_226" HPOS="1567" VPOS="802" WIDTH="42" HEIGHT="25" WC="0.93" CONTENT="the"/><SP WIDTH="12" VPOS="802" HPOS="1609"/>
							<String ID="string_227" HPOS="1621" VPOS="807" WIDTH="65" HEIGHT="20" WC="0.92" CONTENT="entr-"/>
						</TextLine>
						<TextLine ID="line_33" HPOS="926" VPOS="842" WIDTH="762" HEIGHT="33">
							<String ID="string_228" HPOS="926" VPOS="851" WIDTH="62" HEIGHT="17" WC="0.96" CONTENT="ance"/><SP WIDTH="14" VPOS="851" HPOS="988"/>
							<String ID="string_229" HPOS="1002" VPOS="842" WIDTH="27" HEIGHT="26" WC="0.96" CONTENT="of"/><SP WIDTH="14" VPOS="842" HPOS="1029"/>
							<String ID="string_230" HPOS="1043" VPOS="842" WIDTH="41" HEIGHT="26" WC="0.96" CONTENT="the"/><SP WIDTH="15" VPOS="842" HPOS="1084"/>
							<String ID="string_231" HPOS="1099" VPOS="842" WIDTH="105" HEIGHT="26" WC="0.96" CONTENT="channel"/><SP WIDTH="17" VPOS="842" HPOS="1204"/>
							<String ID="string_232" HPOS="1221" VPOS="843" WIDTH="44" HEIGHT="25" WC="0.96" CONTENT="has"/><SP WIDTH="16" VPOS="843" HPOS="1265"/>
							<String ID="string_233" HPOS="1281" VPOS="843" WIDTH="111" HEIGHT="29" WC="0.90" CONTENT="dragged"/><SP WIDTH="16" VPOS="843" HPOS="1392"/>
							<String ID="string_234" HPOS="1408" VPOS="853" WIDTH="13" HEIGHT="14" WC="0.95" CONTENT="a"/><SP WIDTH="17" VPOS="853" HPOS="1421"/>
							<String ID="string_235" HPOS="1438" VPOS="842" WIDTH="43" HEIGHT="26" WC="0.95" CONTENT="full"/><SP WIDTH="14" VPOS="842" HPOS="1481"/>
							<String ID="string_236" HPOS="1495" VPOS="842" WIDTH="93" HEIGHT="26" WC="0.71" CONTENT="cable&#39;s"/><SP WIDTH="14" VPOS="842" HPOS="1588"/>
							<String ID="string_237" HPOS="1602" VPOS="842" WIDTH="86" HEIGHT="33" WC="0.96" CONTENT="length"/>
						</TextLine>
						<TextLine ID="line_34" HPOS="926" VPOS="883" WIDTH="225" HEIGHT="26">
							<String ID="string_238" HPOS="926" VPOS="888" WIDTH="27" HEIGHT="21" WC="0.96" CONTENT="to"/><SP WIDTH="11" VPOS="888" HPOS="953"/>
							<String ID="string_239" HPOS="964" VPOS="883" WIDTH="42" HEIGHT="26" WC="0.96" CONTENT="the"/><SP WIDTH="11" VPOS="883" HPOS="1006"/>
							<String ID="string_240" HPOS="1017" VPOS="884" WIDTH="134" HEIGHT="25" WC="0.96" CONTENT="eastward."/>
						</TextLine>
					</TextBlock>
				</ComposedBlock>
				<ComposedBlock ID="cblock_11" HPOS="1067" VPOS="974" WIDTH="481" HEIGHT="29">
					<TextBlock ID="block_11" HPOS="1067" VPOS="974" WIDTH="481" HEIGHT="29">
						<TextLine ID="line_35" HPOS="1067" VPOS="974" WIDTH="481" HEIGHT="29">
							<String ID="string_241" HPOS="1067" VPOS="974" WIDTH="78" HEIGHT="28" WC="0.95" CONTENT="THE"/><SP WIDTH="15" VPOS="974" HPOS="1145"/>
							<String ID="string_242" HPOS="1160" VPOS="974" WIDTH="199" HEIGHT="29" WC="0.96" CONTENT="PROPOSED"/><SP WIDTH="14" VPOS="974" HPOS="1359"/>
							<String ID="string_243" HPOS="1373" VPOS="974" WIDTH="175" HEIGHT="29" WC="0.96" CONTENT="RAILWAY."/>
						</TextLine>
					</TextBlock>
				</ComposedBlock>
				<ComposedBlock ID="cblock_12" HPOS="925" VPOS="1020" WIDTH="764" HEIGHT="395">
					<TextBlock ID="block_12" HPOS="925" VPOS="1020" WIDTH="764" HEIGHT="395">
						<TextLine ID="line_36" HPOS="965" VPOS="1020" WIDTH="724" HEIGHT="34">
							<String ID="string_244" HPOS="965" VPOS="1021" WIDTH="19" HEIGHT="24" WC="0.91" CONTENT="A"/><SP WIDTH="21" VPOS="1021" HPOS="984"/>
							<String ID="string_245" HPOS="1005" VPOS="1020" WIDTH="163" HEIGHT="34" WC="0.91" CONTENT="numerously"/><SP WIDTH="17" VPOS="1020" HPOS="1168"/>
							<String ID="string_246" HPOS="1185" VPOS="1020" WIDTH="120" HEIGHT="26" WC="0.96" CONTENT="attended"/><SP WIDTH="19" VPOS="1020" HPOS="1305"/>
							<String ID="string_247" HPOS="1324" VPOS="1022" WIDTH="112" HEIGHT="31" WC="0.96" CONTENT="meeting"/><SP WIDTH="18" VPOS="1022" HPOS="1436"/>
							<String ID="string_248" HPOS="1454" VPOS="1029" WIDTH="53" HEIGHT="16" WC="0.96" CONTENT="was"/><SP WIDTH="20" VPOS="1029" HPOS="1507"/>
							<String ID="string_249" HPOS="1527" VPOS="1021" WIDTH="55" HEIGHT="25" WC="0.96" CONTENT="held"/><SP WIDTH="20" VPOS="1021" HPOS="1582"/>
							<String ID="string_250" HPOS="1602" VPOS="1026" WIDTH="23" HEIGHT="19" WC="0.95" CONTENT="at"/><SP WIDTH="22" VPOS="1026" HPOS="1625"/>
							<String ID="string_251" HPOS="1647" VPOS="1020" WIDTH="42" HEIGHT="26" WC="0.95" CONTENT="the"/>
						</TextLine>
						<TextLine ID="line_37" HPOS="926" VPOS="1061" WIDTH="763" HEIGHT="34">
							<String ID="string_252" HPOS="926" VPOS="1062" WIDTH="67" HEIGHT="25" WC="0.96" CONTENT="Corn"/><SP WIDTH="23" VPOS="1062" HPOS="993"/>
							<String ID="string_253" HPOS="1016" VPOS="1061" WIDTH="135" HEIGHT="34" WC="0.96" CONTENT="Exchange"/><SP WIDTH="18" VPOS="1061" HPOS="1151"/>
							<String ID="string_254" HPOS="1169" VPOS="1070" WIDTH="32" HEIGHT="17" WC="0.95" CONTENT="on"/><SP WIDTH="23" VPOS="1070" HPOS="1201"/>
							<String ID="string_255" HPOS="1224" VPOS="1061" WIDTH="106" HEIGHT="34" WC="0.95" CONTENT="Monday"/><SP WIDTH="22" VPOS="1061" HPOS="1330"/>
							<String ID="string_256" HPOS="1352" VPOS="1066" WIDTH="26" HEIGHT="21" WC="0.96" CONTENT="to"/><SP WIDTH="19" VPOS="1066" HPOS="1378"/>
							<String ID="string_257" HPOS="1397" VPOS="1061" WIDTH="116" HEIGHT="26" WC="0.96" CONTENT="consider"/><SP WIDTH="19" VPOS="1061" HPOS="1513"/>
							<String ID="string_258" HPOS="1532" VPOS="1061" WIDTH="43" HEIGHT="26" WC="0.96" CONTENT="the"/><SP WIDTH="20" VPOS="1061" HPOS="1575"/>
							<String ID="string_259" HPOS="1595" VPOS="1061" WIDTH="94" HEIGHT="26" WC="0.96" CONTENT="branch"/>
						</TextLine>
						<TextLine ID="line_38" HPOS="927" VPOS="1102" WIDTH="761" HEIGHT="34">
							<String ID="string_260" HPOS="927" VPOS="1102" WIDTH="110" HEIGHT="33" WC="0.96" CONTENT="railway."/><SP WIDTH="33" VPOS="1102" HPOS="1037"/>
							<String ID="string_261" HPOS="1070" VPOS="1102" WIDTH="54" HEIGHT="26" WC="0.96" CONTENT="The"/><SP WIDTH="29" VPOS="1102" HPOS="1124"/>
							<String ID="string_262" HPOS="1153" VPOS="1105" WIDTH="120" HEIGHT="29" WC="0.95" CONTENT="engineer"/><SP WIDTH="29" VPOS="1105" HPOS="1273"/>
							<String ID="string_263" HPOS="1302" VPOS="1102" WIDTH="126" HEIGHT="26" WC="0.94" CONTENT="exhibited"/><SP WIDTH="32" VPOS="1102" HPOS="1428"/>
							<String ID="string_264" HPOS="1460" VPOS="1102" WIDTH="39" HEIGHT="26" WC="0.94" CONTENT="his"/><SP WIDTH="29" VPOS="1102" HPOS="1499"/>
							<String ID="string_265" HPOS="1528" VPOS="1102" WIDTH="82" HEIGHT="34" WC="0.94" CONTENT="plans,"/><SP WIDTH="30" VPOS="1102" HPOS="1610"/>
							<String ID="string_266" HPOS="1640" VPOS="1102" WIDTH="48" HEIGHT="26" WC="0.94" CONTENT="and"/>
						</TextLine>
						<TextLine ID="line_39" HPOS="926" VPOS="1143" WIDTH="763" HEIGHT="34">
							<String ID="string_267" HPOS="926" VPOS="1143" WIDTH="131" HEIGHT="34" WC="0.96" CONTENT="explained"/><SP WIDTH="15" VPOS="1143" HPOS="1057"/>
							<String ID="string_268" HPOS="1072" VPOS="1144" WIDTH="49" HEIGHT="25" WC="0.96" CONTENT="that"/><SP WIDTH="17" VPOS="1144" HPOS="1121"/>
							<String ID="string_269" HPOS="1138" VPOS="1144" WIDTH="41" HEIGHT="25" WC="0.96" CONTENT="the"/><SP WIDTH="12" VPOS="1144" HPOS="1179"/>
							<String ID="string_270" HPOS="1191" VPOS="1143" WIDTH="58" HEIGHT="33" WC="0.96" CONTENT="only"/><SP WIDTH="14" VPOS="1143" HPOS="1249"/>
							<String ID="string_271" HPOS="1263" VPOS="1143" WIDTH="67" HEIGHT="26" WC="0.96" CONTENT="work"/><SP WIDTH="12" VPOS="1143" HPOS="1330"/>
							<String ID="string_272" HPOS="1342" VPOS="1144" WIDTH="28" HEIGHT="25" WC="0.96" CONTENT="of"/><SP WIDTH="10" VPOS="1144" HPOS="1370"/>
							<String ID="string_273" HPOS="1380" VPOS="1152" WIDTH="174" HEIGHT="25" WC="0.96" CONTENT="consequence"/><SP WIDTH="11" VPOS="1152" HPOS="1554"/>
							<String ID="string_274" HPOS="1565" VPOS="1143" WIDTH="81" HEIGHT="26" WC="0.96" CONTENT="would"/><SP WIDTH="14" VPOS="1143" HPOS="1646"/>
							<String ID="string_275" HPOS="1660" VPOS="1144" WIDTH="29" HEIGHT="24" WC="0.96" CONTENT="be"/>
						</TextLine>
						<TextLine ID="line_40" HPOS="925" VPOS="1184" WIDTH="763" HEIGHT="26">
							<String ID="string_276" HPOS="925" VPOS="1194" WIDTH="14" HEIGHT="16" WC="0.95" CONTENT="a"/><SP WIDTH="16" VPOS="1194" HPOS="939"/>
							<String ID="string_277" HPOS="955" VPOS="1185" WIDTH="99" HEIGHT="24" WC="0.95" CONTENT="viaduct"/><SP WIDTH="17" VPOS="1185" HPOS="1054"/>
							<String ID="string_278" HPOS="1071" VPOS="1186" WIDTH="27" HEIGHT="23" WC="0.96" CONTENT="of"/><SP WIDTH="14" VPOS="1186" HPOS="1098"/>
							<String ID="string_279" HPOS="1112" VPOS="1187" WIDTH="56" HEIGHT="23" WC="0.96" CONTENT="nine"/><SP WIDTH="15" VPOS="1187" HPOS="1168"/>
							<String ID="string_280" HPOS="1183" VPOS="1184" WIDTH="90" HEIGHT="25" WC="0.95" CONTENT="arches"/><SP WIDTH="13" VPOS="1184" HPOS="1273"/>
							<String ID="string_281" HPOS="1286" VPOS="1193" WIDTH="89" HEIGHT="17" WC="0.95" CONTENT="across"/><SP WIDTH="15" VPOS="1193" HPOS="1375"/>
							<String ID="string_282" HPOS="1390" VPOS="1185" WIDTH="41" HEIGHT="25" WC="0.96" CONTENT="the"/><SP WIDTH="16" VPOS="1185" HPOS="1431"/>
							<String ID="string_283" HPOS="1447" VPOS="1184" WIDTH="123" HEIGHT="26" WC="0.95" CONTENT="marshes."/><SP WIDTH="17" VPOS="1184" HPOS="1570"/>
							<String ID="string_284" HPOS="1587" VPOS="1184" WIDTH="101" HEIGHT="26" WC="0.95" CONTENT="Several"/>
						</TextLine>
						<TextLine ID="line_41" HPOS="926" VPOS="1225" WIDTH="762" HEIGHT="34">
							<String ID="string_285" HPOS="926" VPOS="1226" WIDTH="108" HEIGHT="25" WC="0.96" CONTENT="farmers"/><SP WIDTH="17" VPOS="1226" HPOS="1034"/>
							<String ID="string_286" HPOS="1051" VPOS="1226" WIDTH="115" HEIGHT="33" WC="0.96" CONTENT="objected"/><SP WIDTH="18" VPOS="1226" HPOS="1166"/>
							<String ID="string_287" HPOS="1184" VPOS="1225" WIDTH="52" HEIGHT="26" WC="0.96" CONTENT="that"/><SP WIDTH="19" VPOS="1225" HPOS="1236"/>
							<String ID="string_288" HPOS="1255" VPOS="1225" WIDTH="42" HEIGHT="26" WC="0.96" CONTENT="the"/><SP WIDTH="18" VPOS="1225" HPOS="1297"/>
							<String ID="string_289" HPOS="1315" VPOS="1225" WIDTH="147" HEIGHT="26" WC="0.96" CONTENT="locomotive"/><SP WIDTH="18" VPOS="1225" HPOS="1462"/>
							<String ID="string_290" HPOS="1480" VPOS="1225" WIDTH="80" HEIGHT="26" WC="0.96" CONTENT="would"/><SP WIDTH="18" VPOS="1225" HPOS="1560"/>
							<String ID="string_291" HPOS="1578" VPOS="1225" WIDTH="110" HEIGHT="32" WC="0.96" CONTENT="frighten"/>
						</TextLine>
						<TextLine ID="line_42" HPOS="927" VPOS="1266" WIDTH="762" HEIGHT="27">
							<String ID="string_292" HPOS="927" VPOS="1267" WIDTH="65" HEIGHT="25" WC="0.95" CONTENT="their"/><SP WIDTH="16" VPOS="1267" HPOS="992"/>
							<String ID="string_293" HPOS="1008" VPOS="1266" WIDTH="84" HEIGHT="25" WC="0.93" CONTENT="cattle."/><SP WIDTH="21" VPOS="1266" HPOS="1092"/>
							<String ID="string_294" HPOS="1113" VPOS="1266" WIDTH="19" HEIGHT="26" WC="0.95" CONTENT="It"/><SP WIDTH="18" VPOS="1266" HPOS="1132"/>
							<String ID="string_295" HPOS="1150" VPOS="1275" WIDTH="54" HEIGHT="17" WC="0.96" CONTENT="was"/><SP WIDTH="18" VPOS="1275" HPOS="1204"/>
							<String ID="string_296" HPOS="1222" VPOS="1266" WIDTH="121" HEIGHT="26" WC="0.84" CONTENT="resolved."/><SP WIDTH="19" VPOS="1266" HPOS="1343"/>
							<String ID="string_297" HPOS="1362" VPOS="1266" WIDTH="61" HEIGHT="26" WC="0.96" CONTENT="with"/><SP WIDTH="19" VPOS="1266" HPOS="1423"/>
							<String ID="string_298" HPOS="1442" VPOS="1267" WIDTH="56" HEIGHT="25" WC="0.93" CONTENT="four"/><SP WIDTH="17" VPOS="1267" HPOS="1498"/>
							<String ID="string_299" HPOS="1515" VPOS="1267" WIDTH="174" HEIGHT="26" WC="0.92" CONTENT="dissentients,"/>
						</TextLine>
						<TextLine ID="line_43" HPOS="926" VPOS="1307" WIDTH="762" HEIGHT="33">
							<String ID="string_300" HPOS="926" VPOS="1308" WIDTH="54" HEIGHT="25" WC="0.94" CONTENT="that"/><SP WIDTH="25" VPOS="1308" HPOS="980"/>
							<String ID="string_301" HPOS="1005" VPOS="1317" WIDTH="13" HEIGHT="15" WC="0.94" CONTENT="a"/><SP WIDTH="25" VPOS="1317" HPOS="1018"/>
							<String ID="string_302" HPOS="1043" VPOS="1307" WIDTH="169" HEIGHT="33" WC="0.94" CONTENT="subscription"/><SP WIDTH="24" VPOS="1307" HPOS="1212"/>
							<String ID="string_303" HPOS="1236" VPOS="1308" WIDTH="39" HEIGHT="25" WC="0.93" CONTENT="list"/><SP WIDTH="27" VPOS="1308" HPOS="1275"/>
							<String ID="string_304" HPOS="1302" VPOS="1308" WIDTH="29" HEIGHT="24" WC="0.93" CONTENT="be"/><SP WIDTH="23" VPOS="1308" HPOS="1331"/>
							<String ID="string_305" HPOS="1354" VPOS="1308" WIDTH="96" HEIGHT="32" WC="0.94" CONTENT="opened"/><SP WIDTH="25" VPOS="1308" HPOS="1450"/>
							<String ID="string_306" HPOS="1475" VPOS="1307" WIDTH="140" HEIGHT="26" WC="0.75" CONTENT="forthwith."/><SP WIDTH="25" VPOS="1307" HPOS="1615"/>
							<String ID="string_307" HPOS="1640" VPOS="1308" WIDTH="48" HEIGHT="24" WC="0.96" CONTENT="and"/>
						</TextLine>
						<TextLine ID="line_44" HPOS="926" VPOS="1348" WIDTH="763" HEIGHT="34">
							<String ID="string_308" HPOS="926" VPOS="1348" WIDTH="118" HEIGHT="34" WC="0.95" CONTENT="upwards"/><SP WIDTH="13" VPOS="1348" HPOS="1044"/>
							<String ID="string_309" HPOS="1057" VPOS="1349" WIDTH="27" HEIGHT="24" WC="0.95" CONTENT="of"/><SP WIDTH="12" VPOS="1349" HPOS="1084"/>
							<String ID="string_310" HPOS="1096" VPOS="1351" WIDTH="56" HEIGHT="23" WC="0.96" CONTENT="nine"/><SP WIDTH="14" VPOS="1351" HPOS="1152"/>
							<String ID="string_311" HPOS="1166" VPOS="1348" WIDTH="112" HEIGHT="26" WC="0.96" CONTENT="hundred"/><SP WIDTH="15" VPOS="1348" HPOS="1278"/>
							<String ID="string_312" HPOS="1293" VPOS="1348" WIDTH="99" HEIGHT="33" WC="0.96" CONTENT="pounds"/><SP WIDTH="12" VPOS="1348" HPOS="1392"/>
							<String ID="string_313" HPOS="1404" VPOS="1357" WIDTH="52" HEIGHT="16" WC="0.96" CONTENT="was"/><SP WIDTH="13" VPOS="1357" HPOS="1456"/>
							<String ID="string_314" HPOS="1469" VPOS="1348" WIDTH="126" HEIGHT="34" WC="0.96" CONTENT="promised"/><SP WIDTH="15" VPOS="1348" HPOS="1595"/>
							<String ID="string_315" HPOS="1610" VPOS="1351" WIDTH="23" HEIGHT="23" WC="0.96" CONTENT="in"/><SP WIDTH="13" VPOS="1351" HPOS="1633"/>
							<String ID="string_316" HPOS="1646" VPOS="1349" WIDTH="43" HEIGHT="25" WC="0.96" CONTENT="the"/>
						</TextLine>
						<TextLine ID="line_45" HPOS="926" VPOS="1398" WIDTH="78" HEIGHT="17">
							<String ID="string_317" HPOS="926" VPOS="1398" WIDTH="78" HEIGHT="17" WC="0.87" CONTENT="room."/>
						</TextLine>
					</TextBlock>
				</ComposedBlock>
			</PrintSpace>
		</Page>
	</Layout>
</alto>
