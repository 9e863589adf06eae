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
		<Page WIDTH="1800" HEIGHT="1330" PHYSICAL_IMG_NR="0" ID="page_0">
			<PrintSpace HPOS="0" VPOS="0" WIDTH="1800" HEIGHT="1330">
				<ComposedBlock ID="cblock_0" HPOS="185" VPOS="114" WIDTH="1434" HEIGHT="115">
					<TextBlock ID="block_0" HPOS="185" VPOS="114" WIDTH="1434" HEIGHT="115">
						<TextLine ID="line_0" HPOS="185" VPOS="114" WIDTH="1434" HEIGHT="115">
							<String ID="string_0" HPOS="185" VPOS="117" WIDTH="247" HEIGHT="111" WC="0.93" CONTENT="The"/><SP WIDTH="62" VPOS="117" HPOS="432"/>
							<String ID="string_1" HPOS="494" VPOS="114" WIDTH="577" HEIGHT="115" WC="0.89" CONTENT="Saltmere"/><SP WIDTH="59" VPOS="114" HPOS="1071"/>
							<String ID="string_2" HPOS="1130" VPOS="115" WIDTH="489" HEIGHT="114" WC="0.96" CONTENT="Courier"/>
						</TextLine>
					</TextBlock>
				</ComposedBlock>
				<GraphicalElement ID="cblock_1" HPOS="109" VPOS="310" WIDTH="1582" HEIGHT="9"></GraphicalElement >
				<ComposedBlock ID="cblock_2" HPOS="472" VPOS="338" WIDTH="125" HEIGHT="26">
					<TextBlock ID="block_1" HPOS="472" VPOS="338" WIDTH="125" HEIGHT="26">
						<TextLine ID="line_1" HPOS="472" VPOS="338" WIDTH="125" HEIGHT="26">
							<String ID="string_3" HPOS="472" VPOS="338" WIDTH="47" HEIGHT="26" WC="0.96" CONTENT="No."/><SP WIDTH="16" VPOS="338" HPOS="519"/>
							<String ID="string_4" HPOS="535" VPOS="339" WIDTH="62" HEIGHT="25" WC="0.96" CONTENT="135."/>
						</TextLine>
					</TextBlock>
				</ComposedBlock>
				<ComposedBlock ID="cblock_3" HPOS="659" VPOS="338" WIDTH="444" HEIGHT="30">
					<TextBlock ID="block_2" HPOS="659" VPOS="338" WIDTH="444" HEIGHT="30">
						<TextLine ID="line_2" HPOS="659" VPOS="338" WIDTH="444" HEIGHT="30">
							<String ID="string_5" HPOS="659" VPOS="338" WIDTH="134" HEIGHT="26" WC="0.96" CONTENT="FRIDAY,"/><SP WIDTH="12" VPOS="338" HPOS="793"/>
							<String ID="string_6" HPOS="805" VPOS="338" WIDTH="162" HEIGHT="26" WC="0.96" CONTENT="JANUARY"/><SP WIDTH="13" VPOS="338" HPOS="967"/>
							<String ID="string_7" HPOS="980" VPOS="339" WIDTH="26" HEIGHT="29" WC="0.96" CONTENT="5,"/><SP WIDTH="15" VPOS="339" HPOS="1006"/>
							<String ID="string_8" HPOS="1021" VPOS="338" WIDTH="82" HEIGHT="26" WC="0.96" CONTENT="1872."/>
						</TextLine>
					</TextBlock>
				</ComposedBlock>
				<ComposedBlock ID="cblock_4" HPOS="1164" VPOS="338" WIDTH="165" HEIGHT="33">
					<TextBlock ID="block_3" HPOS="1164" VPOS="338" WIDTH="165" HEIGHT="33">
						<TextLine ID="line_3" HPOS="1164" VPOS="338" WIDTH="165" HEIGHT="33">
							<String ID="string_9" HPOS="1164" VPOS="339" WIDTH="56" HEIGHT="25" WC="0.96" CONTENT="One"/><SP WIDTH="13" VPOS="339" HPOS="1220"/>
							<String ID="string_10" HPOS="1233" VPOS="338" WIDTH="96" HEIGHT="33" WC="0.96" CONTENT="Penny."/>
						</TextLine>
					</TextBlock>
				</ComposedBlock>
				<GraphicalElement ID="cblock_5" HPOS="110" VPOS="386" WIDTH="1582" HEIGHT="9"></GraphicalElement >
				<ComposedBlock ID="cblock_6" HPOS="110" VPOS="468" WIDTH="765" HEIGHT="448">
					<TextBlock ID="block_4" HPOS="206" VPOS="468" WIDTH="573" HEIGHT="29">
						<TextLine ID="line_4" HPOS="206" VPOS="468" WIDTH="573" HEIGHT="29">
							<String ID="string_11" HPOS="206" VPOS="468" WIDTH="169" HEIGHT="28" WC="0.96" CONTENT="OPENING"/><SP WIDTH="14" VPOS="468" HPOS="375"/>
							<String ID="string_12" HPOS="389" VPOS="468" WIDTH="48" HEIGHT="28" WC="0.95" CONTENT="OF"/><SP WIDTH="11" VPOS="468" HPOS="437"/>
							<String ID="string_13" HPOS="448" VPOS="468" WIDTH="77" HEIGHT="28" WC="0.95" CONTENT="THE"/><SP WIDTH="14" VPOS="468" HPOS="525"/>
							<String ID="string_14" HPOS="539" VPOS="468" WIDTH="240" HEIGHT="29" WC="0.95" CONTENT="TELEGRAPH."/>
						</TextLine>
					</TextBlock>
					<TextBlock ID="block_5" HPOS="110" VPOS="514" WIDTH="765" HEIGHT="239">
						<TextLine ID="line_5" HPOS="147" VPOS="514" WIDTH="726" HEIGHT="34">
							<String ID="string_15" HPOS="147" VPOS="514" WIDTH="56" HEIGHT="26" WC="0.96" CONTENT="The"/><SP WIDTH="11" VPOS="514" HPOS="203"/>
							<String ID="string_16" HPOS="214" VPOS="514" WIDTH="102" HEIGHT="26" WC="0.96" CONTENT="electric"/><SP WIDTH="14" VPOS="514" HPOS="316"/>
							<String ID="string_17" HPOS="330" VPOS="514" WIDTH="129" HEIGHT="34" WC="0.96" CONTENT="telegraph"/><SP WIDTH="16" VPOS="514" HPOS="459"/>
							<String ID="string_18" HPOS="475" VPOS="523" WIDTH="52" HEIGHT="16" WC="0.96" CONTENT="was"/><SP WIDTH="13" VPOS="523" HPOS="527"/>
							<String ID="string_19" HPOS="540" VPOS="514" WIDTH="96" HEIGHT="34" WC="0.96" CONTENT="opened"/><SP WIDTH="15" VPOS="514" HPOS="636"/>
							<String ID="string_20" HPOS="651" VPOS="520" WIDTH="25" HEIGHT="19" WC="0.96" CONTENT="to"/><SP WIDTH="15" VPOS="520" HPOS="676"/>
							<String ID="string_21" HPOS="691" VPOS="515" WIDTH="42" HEIGHT="24" WC="0.96" CONTENT="the"/><SP WIDTH="14" VPOS="515" HPOS="733"/>
							<String ID="string_22" HPOS="747" VPOS="515" WIDTH="81" HEIGHT="32" WC="0.43" CONTENT="public"/><SP WIDTH="14" VPOS="515" HPOS="828"/>
							<String ID="string_23" HPOS="842" VPOS="523" WIDTH="31" HEIGHT="17" WC="0.96" CONTENT="on"/>
						</TextLine>
						<TextLine ID="line_6" HPOS="113" VPOS="554" WIDTH="762" HEIGHT="35">
							<String ID="string_24" HPOS="113" VPOS="555" WIDTH="62" HEIGHT="26" WC="0.96" CONTENT="New"/><SP WIDTH="30" VPOS="555" HPOS="175"/>
							<String ID="string_25" HPOS="205" VPOS="554" WIDTH="87" HEIGHT="27" WC="0.76" CONTENT="Year&#39;s"/><SP WIDTH="30" VPOS="554" HPOS="292"/>
							<String ID="string_26" HPOS="322" VPOS="555" WIDTH="64" HEIGHT="34" WC="0.88" CONTENT="Day."/><SP WIDTH="30" VPOS="555" HPOS="386"/>
							<String ID="string_27" HPOS="416" VPOS="555" WIDTH="73" HEIGHT="26" WC="0.95" CONTENT="when"/><SP WIDTH="31" VPOS="555" HPOS="489"/>
							<String ID="string_28" HPOS="520" VPOS="557" WIDTH="41" HEIGHT="24" WC="0.95" CONTENT="the"/><SP WIDTH="30" VPOS="557" HPOS="561"/>
							<String ID="string_29" HPOS="591" VPOS="555" WIDTH="52" HEIGHT="26" WC="0.90" CONTENT="first"/><SP WIDTH="32" VPOS="555" HPOS="643"/>
							<String ID="string_30" HPOS="675" VPOS="565" WIDTH="117" HEIGHT="17" WC="0.90" CONTENT="message"/><SP WIDTH="30" VPOS="565" HPOS="792"/>
							<String ID="string_31" HPOS="822" VPOS="564" WIDTH="53" HEIGHT="17" WC="0.96" CONTENT="was"/>
						</TextLine>
						<TextLine ID="line_7" HPOS="111" VPOS="596" WIDTH="763" HEIGHT="34">
							<String ID="string_32" HPOS="111" VPOS="596" WIDTH="154" HEIGHT="34" WC="0.96" CONTENT="despatched"/><SP WIDTH="13" VPOS="596" HPOS="265"/>
							<String ID="string_33" HPOS="278" VPOS="596" WIDTH="63" HEIGHT="26" WC="0.96" CONTENT="from"/><SP WIDTH="14" VPOS="596" HPOS="341"/>
							<String ID="string_34" HPOS="355" VPOS="596" WIDTH="42" HEIGHT="26" WC="0.96" CONTENT="the"/><SP WIDTH="13" VPOS="596" HPOS="397"/>
							<String ID="string_35" HPOS="410" VPOS="596" WIDTH="59" HEIGHT="26" WC="0.96" CONTENT="Post"/><SP WIDTH="13" VPOS="596" HPOS="469"/>
							<String ID="string_36" HPOS="482" VPOS="597" WIDTH="76" HEIGHT="25" WC="0.96" CONTENT="Office"/><SP WIDTH="13" VPOS="597" HPOS="558"/>
							<String ID="string_37" HPOS="571" VPOS="599" WIDTH="23" HEIGHT="23" WC="0.96" CONTENT="in"/><SP WIDTH="13" VPOS="599" HPOS="594"/>
							<String ID="string_38" HPOS="607" VPOS="596" WIDTH="42" HEIGHT="26" WC="0.96" CONTENT="the"/><SP WIDTH="13" VPOS="596" HPOS="649"/>
							<String ID="string_39" HPOS="662" VPOS="605" WIDTH="120" HEIGHT="25" WC="0.34" CONTENT="presence"/><SP WIDTH="12" VPOS="605" HPOS="782"/>
							<String ID="string_40" HPOS="794" VPOS="597" WIDTH="28" HEIGHT="24" WC="0.96" CONTENT="of"/><SP WIDTH="10" VPOS="597" HPOS="822"/>
							<String ID="string_41" HPOS="832" VPOS="596" WIDTH="42" HEIGHT="26" WC="0.96" CONTENT="the"/>
						</TextLine>
						<TextLine ID="line_8" HPOS="112" VPOS="637" WIDTH="762" HEIGHT="34">
							<String ID="string_42" HPOS="112" VPOS="646" WIDTH="86" HEIGHT="25" WC="0.96" CONTENT="mayor"/><SP WIDTH="10" VPOS="646" HPOS="198"/>
							<String ID="string_43" HPOS="208" VPOS="637" WIDTH="48" HEIGHT="26" WC="0.95" CONTENT="and"/><SP WIDTH="13" VPOS="637" HPOS="256"/>
							<String ID="string_44" HPOS="269" VPOS="640" WIDTH="168" HEIGHT="30" WC="0.96" CONTENT="corporation."/><SP WIDTH="15" VPOS="640" HPOS="437"/>
							<String ID="string_45" HPOS="452" VPOS="638" WIDTH="21" HEIGHT="25" WC="0.96" CONTENT="A"/><SP WIDTH="12" VPOS="638" HPOS="473"/>
							<String ID="string_46" HPOS="485" VPOS="637" WIDTH="68" HEIGHT="34" WC="0.96" CONTENT="reply"/><SP WIDTH="14" VPOS="637" HPOS="553"/>
							<String ID="string_47" HPOS="567" VPOS="646" WIDTH="51" HEIGHT="16" WC="0.96" CONTENT="was"/><SP WIDTH="13" VPOS="646" HPOS="618"/>
							<String ID="string_48" HPOS="631" VPOS="637" WIDTH="111" HEIGHT="26" WC="0.96" CONTENT="received"/><SP WIDTH="14" VPOS="637" HPOS="742"/>
							<String ID="string_49" HPOS="756" VPOS="638" WIDTH="63" HEIGHT="25" WC="0.96" CONTENT="from"/><SP WIDTH="12" VPOS="638" HPOS="819"/>
							<String ID="string_50" HPOS="831" VPOS="638" WIDTH="43" HEIGHT="25" WC="0.96" CONTENT="the"/>
						</TextLine>
						<TextLine ID="line_9" HPOS="110" VPOS="678" WIDTH="764" HEIGHT="34">
							<String ID="string_51" HPOS="110" VPOS="678" WIDTH="93" HEIGHT="34" WC="0.95" CONTENT="capital"/><SP WIDTH="28" VPOS="678" HPOS="203"/>
							<String ID="string_52" HPOS="231" VPOS="680" WIDTH="23" HEIGHT="24" WC="0.94" CONTENT="in"/><SP WIDTH="30" VPOS="680" HPOS="254"/>
							<String ID="string_53" HPOS="284" VPOS="679" WIDTH="114" HEIGHT="25" WC="0.77" CONTENT="fourteen"/><SP WIDTH="30" VPOS="679" HPOS="398"/>
							<String ID="string_54" HPOS="428" VPOS="680" WIDTH="117" HEIGHT="24" WC="0.83" CONTENT="minutes,"/><SP WIDTH="31" VPOS="680" HPOS="545"/>
							<String ID="string_55" HPOS="576" VPOS="681" WIDTH="145" HEIGHT="30" WC="0.92" CONTENT="requesting"/><SP WIDTH="28" VPOS="681" HPOS="721"/>
							<String ID="string_56" HPOS="749" VPOS="678" WIDTH="53" HEIGHT="26" WC="0.57" CONTENT="that"/><SP WIDTH="30" VPOS="678" HPOS="802"/>
							<String ID="string_57" HPOS="832" VPOS="679" WIDTH="42" HEIGHT="25" WC="0.57" CONTENT="the"/>
						</TextLine>
						<TextLine ID="line_10" HPOS="111" VPOS="719" WIDTH="389" HEIGHT="34">
							<String ID="string_58" HPOS="111" VPOS="728" WIDTH="118" HEIGHT="24" WC="0.96" CONTENT="message"/><SP WIDTH="11" VPOS="728" HPOS="229"/>
							<String ID="string_59" HPOS="240" VPOS="719" WIDTH="78" HEIGHT="34" WC="0.96" CONTENT="might"/><SP WIDTH="14" VPOS="719" HPOS="318"/>
							<String ID="string_60" HPOS="332" VPOS="721" WIDTH="29" HEIGHT="23" WC="0.96" CONTENT="be"/><SP WIDTH="13" VPOS="721" HPOS="361"/>
							<String ID="string_61" HPOS="374" VPOS="719" WIDTH="126" HEIGHT="34" WC="0.95" CONTENT="repeated."/>
						</TextLine>
					</TextBlock>
					<TextBlock ID="block_6" HPOS="111" VPOS="760" WIDTH="763" HEIGHT="156">
						<TextLine ID="line_11" HPOS="147" VPOS="760" WIDTH="727" HEIGHT="33">
							<String ID="string_62" HPOS="147" VPOS="760" WIDTH="56" HEIGHT="26" WC="0.96" CONTENT="The"/><SP WIDTH="10" VPOS="760" HPOS="203"/>
							<String ID="string_63" HPOS="213" VPOS="762" WIDTH="62" HEIGHT="24" WC="0.96" CONTENT="wire"/><SP WIDTH="11" VPOS="762" HPOS="275"/>
							<String ID="string_64" HPOS="286" VPOS="760" WIDTH="98" HEIGHT="26" WC="0.96" CONTENT="follows"/><SP WIDTH="13" VPOS="760" HPOS="384"/>
							<String ID="string_65" HPOS="397" VPOS="762" WIDTH="41" HEIGHT="24" WC="0.93" CONTENT="the"/><SP WIDTH="13" VPOS="762" HPOS="438"/>
							<String ID="string_66" HPOS="451" VPOS="761" WIDTH="48" HEIGHT="25" WC="0.95" CONTENT="line"/><SP WIDTH="10" VPOS="761" HPOS="499"/>
							<String ID="string_67" HPOS="509" VPOS="761" WIDTH="28" HEIGHT="25" WC="0.96" CONTENT="of"/><SP WIDTH="9" VPOS="761" HPOS="537"/>
							<String ID="string_68" HPOS="546" VPOS="761" WIDTH="43" HEIGHT="25" WC="0.97" CONTENT="the"/><SP WIDTH="12" VPOS="761" HPOS="589"/>
							<String ID="string_69" HPOS="601" VPOS="760" WIDTH="118" HEIGHT="26" WC="0.96" CONTENT="intended"/><SP WIDTH="13" VPOS="760" HPOS="719"/>
							<String ID="string_70" HPOS="732" VPOS="760" WIDTH="101" HEIGHT="33" WC="0.96" CONTENT="railway"/><SP WIDTH="13" VPOS="760" HPOS="833"/>
							<String ID="string_71" HPOS="846" VPOS="771" WIDTH="28" HEIGHT="13" WC="0.96" CONTENT="as"/>
						</TextLine>
						<TextLine ID="line_12" HPOS="111" VPOS="801" WIDTH="762" HEIGHT="34">
							<String ID="string_72" HPOS="111" VPOS="802" WIDTH="39" HEIGHT="25" WC="0.95" CONTENT="far"/><SP WIDTH="12" VPOS="802" HPOS="150"/>
							<String ID="string_73" HPOS="162" VPOS="810" WIDTH="29" HEIGHT="17" WC="0.96" CONTENT="as"/><SP WIDTH="12" VPOS="810" HPOS="191"/>
							<String ID="string_74" HPOS="203" VPOS="801" WIDTH="42" HEIGHT="26" WC="0.96" CONTENT="the"/><SP WIDTH="12" VPOS="801" HPOS="245"/>
							<String ID="string_75" HPOS="257" VPOS="801" WIDTH="124" HEIGHT="26" WC="0.96" CONTENT="marshes."/><SP WIDTH="16" VPOS="801" HPOS="381"/>
							<String ID="string_76" HPOS="397" VPOS="801" WIDTH="87" HEIGHT="26" WC="0.96" CONTENT="Notice"/><SP WIDTH="12" VPOS="801" HPOS="484"/>
							<String ID="string_77" HPOS="496" VPOS="802" WIDTH="29" HEIGHT="25" WC="0.96" CONTENT="of"/><SP WIDTH="9" VPOS="802" HPOS="525"/>
							<String ID="string_78" HPOS="534" VPOS="802" WIDTH="172" HEIGHT="33" WC="0.96" CONTENT="approaching"/><SP WIDTH="11" VPOS="802" HPOS="706"/>
							<String ID="string_79" HPOS="717" VPOS="806" WIDTH="94" HEIGHT="21" WC="0.96" CONTENT="storms"/><SP WIDTH="13" VPOS="806" HPOS="811"/>
							<String ID="string_80" HPOS="824" VPOS="802" WIDTH="49" HEIGHT="24" WC="0.66" CONTENT="will"/>
						</TextLine>
						<TextLine ID="line_13" HPOS="112" VPOS="842" WIDTH="760" HEIGHT="33">
							<String ID="string_81" HPOS="112" VPOS="842" WIDTH="29" HEIGHT="25" WC="0.95" CONTENT="be"/><SP WIDTH="16" VPOS="842" HPOS="141"/>
							<String ID="string_82" HPOS="157" VPOS="848" WIDTH="55" HEIGHT="20" WC="0.96" CONTENT="sent"/><SP WIDTH="17" VPOS="848" HPOS="212"/>
							<String ID="string_83" HPOS="229" VPOS="848" WIDTH="25" HEIGHT="19" WC="0.96" CONTENT="to"/><SP WIDTH="17" VPOS="848" HPOS="254"/>
							<String ID="string_84" HPOS="271" VPOS="843" WIDTH="41" HEIGHT="24" WC="0.96" CONTENT="the"/><SP WIDTH="17" VPOS="843" HPOS="312"/>
							<String ID="string_85" HPOS="329" VPOS="842" WIDTH="110" HEIGHT="26" WC="0.96" CONTENT="harbour"/><SP WIDTH="15" VPOS="842" HPOS="439"/>
							<String ID="string_86" HPOS="454" VPOS="851" WIDTH="74" HEIGHT="24" WC="0.96" CONTENT="every"/><SP WIDTH="18" VPOS="851" HPOS="528"/>
							<String ID="string_87" HPOS="546" VPOS="845" WIDTH="123" HEIGHT="30" WC="0.96" CONTENT="morning,"/><SP WIDTH="17" VPOS="845" HPOS="669"/>
							<String ID="string_88" HPOS="686" VPOS="842" WIDTH="48" HEIGHT="26" WC="0.96" CONTENT="and"/><SP WIDTH="17" VPOS="842" HPOS="734"/>
							<String ID="string_89" HPOS="751" VPOS="843" WIDTH="121" HEIGHT="30" WC="0.96" CONTENT="signalled"/>
						</TextLine>
						<TextLine ID="line_14" HPOS="112" VPOS="883" WIDTH="660" HEIGHT="33">
							<String ID="string_90" HPOS="112" VPOS="884" WIDTH="31" HEIGHT="32" WC="0.96" CONTENT="by"/><SP WIDTH="12" VPOS="884" HPOS="143"/>
							<String ID="string_91" HPOS="155" VPOS="892" WIDTH="14" HEIGHT="16" WC="0.93" CONTENT="a"/><SP WIDTH="11" VPOS="892" HPOS="169"/>
							<String ID="string_92" HPOS="180" VPOS="892" WIDTH="93" HEIGHT="17" WC="0.93" CONTENT="canvas"/><SP WIDTH="12" VPOS="892" HPOS="273"/>
							<String ID="string_93" HPOS="285" VPOS="893" WIDTH="62" HEIGHT="16" WC="0.96" CONTENT="cone"/><SP WIDTH="12" VPOS="893" HPOS="347"/>
							<String ID="string_94" HPOS="359" VPOS="883" WIDTH="97" HEIGHT="26" WC="0.96" CONTENT="hoisted"/><SP WIDTH="14" VPOS="883" HPOS="456"/>
							<String ID="string_95" HPOS="470" VPOS="883" WIDTH="84" HEIGHT="25" WC="0.96" CONTENT="beside"/><SP WIDTH="13" VPOS="883" HPOS="554"/>
							<String ID="string_96" HPOS="567" VPOS="883" WIDTH="42" HEIGHT="26" WC="0.96" CONTENT="the"/><SP WIDTH="11" VPOS="883" HPOS="609"/>
							<String ID="string_97" HPOS="620" VPOS="883" WIDTH="152" HEIGHT="33" WC="0.96" CONTENT="lighthouse."/>
						</TextLine>
					</TextBlock>
				</ComposedBlock>
				<ComposedBlock ID="cblock_7" HPOS="112" VPOS="974" WIDTH="763" HEIGHT="243">
					<TextBlock ID="block_7" HPOS="231" VPOS="974" WIDTH="523" HEIGHT="29">
						<TextLine ID="line_15" HPOS="231" VPOS="974" WIDTH="523" HEIGHT="29">
							<String ID="string_98" HPOS="231" VPOS="974" WIDTH="165" HEIGHT="28" WC="0.95" CONTENT="SKATING"/><SP WIDTH="14" VPOS="974" HPOS="396"/>
							<String ID="string_99" HPOS="410" VPOS="974" WIDTH="50" HEIGHT="28" WC="0.96" CONTENT="ON"/><SP WIDTH="13" VPOS="974" HPOS="460"/>
							<String ID="string_100" HPOS="473" VPOS="974" WIDTH="77" HEIGHT="28" WC="0.96" CONTENT="THE"/><SP WIDTH="15" VPOS="974" HPOS="550"/>
							<String ID="string_101" HPOS="565" VPOS="974" WIDTH="189" HEIGHT="29" WC="0.96" CONTENT="MARSHES."/>
						</TextLine>
					</TextBlock>
					<TextBlock ID="block_8" HPOS="112" VPOS="1020" WIDTH="763" HEIGHT="197">
						<TextLine ID="line_16" HPOS="148" VPOS="1020" WIDTH="727" HEIGHT="33">
							<String ID="string_102" HPOS="148" VPOS="1020" WIDTH="55" HEIGHT="26" WC="0.96" CONTENT="The"/><SP WIDTH="13" VPOS="1020" HPOS="203"/>
							<String ID="string_103" HPOS="216" VPOS="1020" WIDTH="64" HEIGHT="26" WC="0.96" CONTENT="frost"/><SP WIDTH="15" VPOS="1020" HPOS="280"/>
							<String ID="string_104" HPOS="295" VPOS="1020" WIDTH="94" HEIGHT="33" WC="0.96" CONTENT="having"/><SP WIDTH="13" VPOS="1020" HPOS="389"/>
							<String ID="string_105" HPOS="402" VPOS="1029" WIDTH="56" HEIGHT="17" WC="0.96" CONTENT="now"/><SP WIDTH="14" VPOS="1029" HPOS="458"/>
							<String ID="string_106" HPOS="472" VPOS="1021" WIDTH="134" HEIGHT="25" WC="0.96" CONTENT="continued"/><SP WIDTH="16" VPOS="1021" HPOS="606"/>
							<String ID="string_107" HPOS="622" VPOS="1021" WIDTH="38" HEIGHT="25" WC="0.95" CONTENT="for"/><SP WIDTH="15" VPOS="1021" HPOS="660"/>
							<String ID="string_108" HPOS="675" VPOS="1030" WIDTH="56" HEIGHT="16" WC="0.95" CONTENT="nine"/><SP WIDTH="14" VPOS="1030" HPOS="731"/>
							<String ID="string_109" HPOS="745" VPOS="1021" WIDTH="72" HEIGHT="32" WC="0.96" CONTENT="days,"/><SP WIDTH="14" VPOS="1021" HPOS="817"/>
							<String ID="string_110" HPOS="831" VPOS="1020" WIDTH="44" HEIGHT="26" WC="0.96" CONTENT="the"/>
						</TextLine>
						<TextLine ID="line_17" HPOS="112" VPOS="1062" WIDTH="763" HEIGHT="33">
							<String ID="string_111" HPOS="112" VPOS="1062" WIDTH="116" HEIGHT="25" WC="0.88" CONTENT="marshes"/><SP WIDTH="13" VPOS="1062" HPOS="228"/>
							<String ID="string_112" HPOS="241" VPOS="1066" WIDTH="102" HEIGHT="29" WC="0.96" CONTENT="present"/><SP WIDTH="14" VPOS="1066" HPOS="343"/>
							<String ID="string_113" HPOS="357" VPOS="1070" WIDTH="32" HEIGHT="17" WC="0.96" CONTENT="an"/><SP WIDTH="15" VPOS="1070" HPOS="389"/>
							<String ID="string_114" HPOS="404" VPOS="1062" WIDTH="130" HEIGHT="25" WC="0.96" CONTENT="unbroken"/><SP WIDTH="13" VPOS="1062" HPOS="534"/>
							<String ID="string_115" HPOS="547" VPOS="1062" WIDTH="71" HEIGHT="25" WC="0.96" CONTENT="sheet"/><SP WIDTH="16" VPOS="1062" HPOS="618"/>
							<String ID="string_116" HPOS="634" VPOS="1062" WIDTH="27" HEIGHT="25" WC="0.96" CONTENT="of"/><SP WIDTH="13" VPOS="1062" HPOS="661"/>
							<String ID="string_117" HPOS="674" VPOS="1064" WIDTH="35" HEIGHT="23" WC="0.96" CONTENT="ice"/><SP WIDTH="16" VPOS="1064" HPOS="709"/>
							<String ID="string_118" HPOS="725" VPOS="1062" WIDTH="84" HEIGHT="32" WC="0.96" CONTENT="nearly"/><SP WIDTH="16" VPOS="1062" HPOS="809"/>
							<String ID="string_119" HPOS="825" VPOS="1067" WIDTH="50" HEIGHT="19" WC="0.96" CONTENT="two"/>
						</TextLine>
						<TextLine ID="line_18" HPOS="112" VPOS="1102" WIDTH="762" HEIGHT="34">
							<String ID="string_120" HPOS="112" VPOS="1102" WIDTH="70" HEIGHT="26" WC="0.96" CONTENT="miles"/><SP WIDTH="25" VPOS="1102" HPOS="182"/>
							<String ID="string_121" HPOS="207" VPOS="1105" WIDTH="23" HEIGHT="23" WC="0.96" CONTENT="in"/><SP WIDTH="25" VPOS="1105" HPOS="230"/>
							<String ID="string_122" HPOS="255" VPOS="1102" WIDTH="94" HEIGHT="34" WC="0.91" CONTENT="length."/><SP WIDTH="25" VPOS="1102" HPOS="349"/>
							<String ID="string_123" HPOS="374" VPOS="1102" WIDTH="38" HEIGHT="26" WC="0.96" CONTENT="On"/><SP WIDTH="25" VPOS="1102" HPOS="412"/>
							<String ID="string_124" HPOS="437" VPOS="1102" WIDTH="119" HEIGHT="34" WC="0.96" CONTENT="Tuesday"/><SP WIDTH="22" VPOS="1102" HPOS="556"/>
							<String ID="string_125" HPOS="578" VPOS="1104" WIDTH="109" HEIGHT="31" WC="0.96" CONTENT="evening"/><SP WIDTH="23" VPOS="1104" HPOS="687"/>
							<String ID="string_126" HPOS="710" VPOS="1112" WIDTH="69" HEIGHT="16" WC="0.92" CONTENT="some"/><SP WIDTH="25" VPOS="1112" HPOS="779"/>
							<String ID="string_127" HPOS="804" VPOS="1103" WIDTH="70" HEIGHT="25" WC="0.92" CONTENT="three"/>
						</TextLine>
						<TextLine ID="line_19" HPOS="112" VPOS="1143" WIDTH="761" HEIGHT="33">
							<String ID="string_128" HPOS="112" VPOS="1143" WIDTH="112" HEIGHT="26" WC="0.93" CONTENT="hundred"/><SP WIDTH="22" VPOS="1143" HPOS="224"/>
							<String ID="string_129" HPOS="246" VPOS="1152" WIDTH="106" HEIGHT="24" WC="0.94" CONTENT="persons"/><SP WIDTH="18" VPOS="1152" HPOS="352"/>
							<String ID="string_130" HPOS="370" VPOS="1143" WIDTH="142" HEIGHT="26" WC="0.96" CONTENT="assembled"/><SP WIDTH="20" VPOS="1143" HPOS="512"/>
							<String ID="string_131" HPOS="532" VPOS="1143" WIDTH="72" HEIGHT="26" WC="0.95" CONTENT="there"/><SP WIDTH="19" VPOS="1143" HPOS="604"/>
							<String ID="string_132" HPOS="623" VPOS="1143" WIDTH="61" HEIGHT="26" WC="0.96" CONTENT="with"/><SP WIDTH="21" VPOS="1143" HPOS="684"/>
							<String ID="string_133" HPOS="705" VPOS="1144" WIDTH="101" HEIGHT="25" WC="0.94" CONTENT="torches"/><SP WIDTH="19" VPOS="1144" HPOS="806"/>
							<String ID="string_134" HPOS="825" VPOS="1144" WIDTH="48" HEIGHT="25" WC="0.94" CONTENT="and"/>
						</TextLine>
						<TextLine ID="line_20" HPOS="112" VPOS="1184" WIDTH="762" HEIGHT="33">
							<String ID="string_135" HPOS="112" VPOS="1185" WIDTH="120" HEIGHT="25" WC="0.84" CONTENT="lanterns,"/><SP WIDTH="20" VPOS="1185" HPOS="232"/>
							<String ID="string_136" HPOS="252" VPOS="1184" WIDTH="48" HEIGHT="26" WC="0.95" CONTENT="and"/><SP WIDTH="19" VPOS="1184" HPOS="300"/>
							<String ID="string_137" HPOS="319" VPOS="1184" WIDTH="44" HEIGHT="26" WC="0.96" CONTENT="the"/><SP WIDTH="17" VPOS="1184" HPOS="363"/>
							<String ID="string_138" HPOS="380" VPOS="1184" WIDTH="65" HEIGHT="26" WC="0.96" CONTENT="band"/><SP WIDTH="19" VPOS="1184" HPOS="445"/>
							<String ID="string_139" HPOS="464" VPOS="1185" WIDTH="28" HEIGHT="24" WC="0.96" CONTENT="of"/><SP WIDTH="16" VPOS="1185" HPOS="492"/>
							<String ID="string_140" HPOS="508" VPOS="1184" WIDTH="42" HEIGHT="26" WC="0.96" CONTENT="the"/><SP WIDTH="18" VPOS="1184" HPOS="550"/>
							<String ID="string_141" HPOS="568" VPOS="1184" WIDTH="144" HEIGHT="26" WC="0.94" CONTENT="volunteers"/><SP WIDTH="20" VPOS="1184" HPOS="712"/>
							<String ID="string_142" HPOS="732" VPOS="1185" WIDTH="142" HEIGHT="32" WC="0.94" CONTENT="performed"/>
						</TextLine>
					</TextBlock>
				</ComposedBlock>
				<GraphicalElement ID="cblock_8" HPOS="899" VPOS="413" WIDTH="6" HEIGHT="808"></GraphicalElement >
				<ComposedBlock ID="cblock_9" HPOS="926" VPOS="418" WIDTH="687" HEIGHT="26">
					<TextBlock ID="block_9" HPOS="926" VPOS="418" WIDTH="687" HEIGHT="26">
						<TextLine ID="line_21" HPOS="926" VPOS="418" WIDTH="687" HEIGHT="26">
							<String ID="string_143" HPOS="926" VPOS="419" WIDTH="62" HEIGHT="25" WC="0.96" CONTENT="until"/><SP WIDTH="12" VPOS="419" HPOS="988"/>
							<String ID="string_144" HPOS="1000" VPOS="418" WIDTH="43" HEIGHT="26" WC="0.97" CONTENT="the"/><SP WIDTH="12" VPOS="418" HPOS="1043"/>
							<String ID="string_145" HPOS="1055" VPOS="419" WIDTH="84" HEIGHT="24" WC="0.96" CONTENT="valves"/><SP WIDTH="11" VPOS="419" HPOS="1139"/>
							<String ID="string_146" HPOS="1150" VPOS="419" WIDTH="28" HEIGHT="24" WC="0.96" CONTENT="of"/><SP WIDTH="10" VPOS="419" HPOS="1178"/>
							<String ID="string_147" HPOS="1188" VPOS="419" WIDTH="64" HEIGHT="25" WC="0.96" CONTENT="their"/><SP WIDTH="12" VPOS="419" HPOS="1252"/>
							<String ID="string_148" HPOS="1264" VPOS="420" WIDTH="166" HEIGHT="24" WC="0.96" CONTENT="instruments"/><SP WIDTH="12" VPOS="420" HPOS="1430"/>
							<String ID="string_149" HPOS="1442" VPOS="427" WIDTH="65" HEIGHT="17" WC="0.95" CONTENT="were"/><SP WIDTH="11" VPOS="427" HPOS="1507"/>
							<String ID="string_150" HPOS="1518" VPOS="419" WIDTH="95" HEIGHT="25" WC="0.95" CONTENT="frozen."/>
						</TextLine>
					</TextBlock>
				</ComposedBlock>
				<ComposedBlock ID="cblock_10" HPOS="1099" VPOS="509" WIDTH="417" HEIGHT="29">
					<TextBlock ID="block_10" HPOS="1099" VPOS="509" WIDTH="417" HEIGHT="29">
						<TextLine ID="line_22" HPOS="1099" VPOS="509" WIDTH="417" HEIGHT="29">
							<String ID="string_151" HPOS="1099" VPOS="509" WIDTH="78" HEIGHT="28" WC="0.96" CONTENT="THE"/><SP WIDTH="15" VPOS="509" HPOS="1177"/>
							<String ID="string_152" HPOS="1192" VPOS="509" WIDTH="136" HEIGHT="28" WC="0.95" CONTENT="PUBLIC"/><SP WIDTH="14" VPOS="509" HPOS="1328"/>
							<String ID="string_153" HPOS="1342" VPOS="509" WIDTH="174" HEIGHT="29" WC="0.96" CONTENT="LIBRARY."/>
						</TextLine>
					</TextBlock>
				</ComposedBlock>
				<ComposedBlock ID="cblock_11" HPOS="926" VPOS="555" WIDTH="764" HEIGHT="313">
					<TextBlock ID="block_11" HPOS="926" VPOS="555" WIDTH="764" HEIGHT="313">
						<TextLine ID="line_23" HPOS="963" VPOS="555" WIDTH="725" HEIGHT="34">
							<String ID="string_154" HPOS="963" VPOS="555" WIDTH="54" HEIGHT="26" WC="0.95" CONTENT="The"/><SP WIDTH="28" VPOS="555" HPOS="1017"/>
							<String ID="string_155" HPOS="1045" VPOS="556" WIDTH="92" HEIGHT="25" WC="0.94" CONTENT="annual"/><SP WIDTH="30" VPOS="556" HPOS="1137"/>
							<String ID="string_156" HPOS="1167" VPOS="560" WIDTH="84" HEIGHT="29" WC="0.96" CONTENT="report"/><SP WIDTH="28" VPOS="560" HPOS="1251"/>
							<String ID="string_157" HPOS="1279" VPOS="555" WIDTH="86" HEIGHT="26" WC="0.94" CONTENT="shows"/><SP WIDTH="30" VPOS="555" HPOS="1365"/>
							<String ID="string_158" HPOS="1395" VPOS="556" WIDTH="51" HEIGHT="25" WC="0.96" CONTENT="that"/><SP WIDTH="32" VPOS="556" HPOS="1446"/>
							<String ID="string_159" HPOS="1478" VPOS="557" WIDTH="56" HEIGHT="24" WC="0.94" CONTENT="four"/><SP WIDTH="28" VPOS="557" HPOS="1534"/>
							<String ID="string_160" HPOS="1562" VPOS="555" WIDTH="126" HEIGHT="26" WC="0.94" CONTENT="thousand"/>
						</TextLine>
						<TextLine ID="line_24" HPOS="926" VPOS="596" WIDTH="763" HEIGHT="33">
							<String ID="string_161" HPOS="926" VPOS="597" WIDTH="112" HEIGHT="25" WC="0.95" CONTENT="volumes"/><SP WIDTH="20" VPOS="597" HPOS="1038"/>
							<String ID="string_162" HPOS="1058" VPOS="605" WIDTH="66" HEIGHT="17" WC="0.96" CONTENT="were"/><SP WIDTH="19" VPOS="605" HPOS="1124"/>
							<String ID="string_163" HPOS="1143" VPOS="596" WIDTH="83" HEIGHT="26" WC="0.96" CONTENT="issued"/><SP WIDTH="20" VPOS="596" HPOS="1226"/>
							<String ID="string_164" HPOS="1246" VPOS="596" WIDTH="92" HEIGHT="31" WC="0.96" CONTENT="during"/><SP WIDTH="19" VPOS="596" HPOS="1338"/>
							<String ID="string_165" HPOS="1357" VPOS="597" WIDTH="41" HEIGHT="24" WC="0.96" CONTENT="the"/><SP WIDTH="19" VPOS="597" HPOS="1398"/>
							<String ID="string_166" HPOS="1417" VPOS="606" WIDTH="67" HEIGHT="23" WC="0.89" CONTENT="year."/><SP WIDTH="20" VPOS="606" HPOS="1484"/>
							<String ID="string_167" HPOS="1504" VPOS="596" WIDTH="48" HEIGHT="25" WC="0.95" CONTENT="and"/><SP WIDTH="21" VPOS="596" HPOS="1552"/>
							<String ID="string_168" HPOS="1573" VPOS="597" WIDTH="52" HEIGHT="25" WC="0.96" CONTENT="that"/><SP WIDTH="22" VPOS="597" HPOS="1625"/>
							<String ID="string_169" HPOS="1647" VPOS="597" WIDTH="42" HEIGHT="25" WC="0.96" CONTENT="the"/>
						</TextLine>
						<TextLine ID="line_25" HPOS="927" VPOS="637" WIDTH="761" HEIGHT="26">
							<String ID="string_170" HPOS="927" VPOS="638" WIDTH="105" HEIGHT="25" WC="0.96" CONTENT="number"/><SP WIDTH="15" VPOS="638" HPOS="1032"/>
							<String ID="string_171" HPOS="1047" VPOS="638" WIDTH="27" HEIGHT="25" WC="0.96" CONTENT="of"/><SP WIDTH="13" VPOS="638" HPOS="1074"/>
							<String ID="string_172" HPOS="1087" VPOS="637" WIDTH="159" HEIGHT="26" WC="0.72" CONTENT="subscribers"/><SP WIDTH="15" VPOS="637" HPOS="1246"/>
							<String ID="string_173" HPOS="1261" VPOS="637" WIDTH="47" HEIGHT="26" WC="0.96" CONTENT="has"/><SP WIDTH="16" VPOS="637" HPOS="1308"/>
							<String ID="string_174" HPOS="1324" VPOS="641" WIDTH="66" HEIGHT="22" WC="0.96" CONTENT="risen"/><SP WIDTH="16" VPOS="641" HPOS="1390"/>
							<String ID="string_175" HPOS="1406" VPOS="643" WIDTH="25" HEIGHT="20" WC="0.96" CONTENT="to"/><SP WIDTH="16" VPOS="643" HPOS="1431"/>
							<String ID="string_176" HPOS="1447" VPOS="646" WIDTH="47" HEIGHT="17" WC="0.96" CONTENT="one"/><SP WIDTH="17" VPOS="646" HPOS="1494"/>
							<String ID="string_177" HPOS="1511" VPOS="637" WIDTH="112" HEIGHT="26" WC="0.96" CONTENT="hundred"/><SP WIDTH="17" VPOS="637" HPOS="1623"/>
							<String ID="string_178" HPOS="1640" VPOS="638" WIDTH="48" HEIGHT="25" WC="0.96" CONTENT="and"/>
						</TextLine>
						<TextLine ID="line_26" HPOS="927" VPOS="678" WIDTH="761" HEIGHT="34">
							<String ID="string_179" HPOS="927" VPOS="684" WIDTH="74" HEIGHT="27" WC="0.87" CONTENT="sixty."/><SP WIDTH="23" VPOS="684" HPOS="1001"/>
							<String ID="string_180" HPOS="1024" VPOS="680" WIDTH="22" HEIGHT="24" WC="0.87" CONTENT="A"/><SP WIDTH="20" VPOS="680" HPOS="1046"/>
							<String ID="string_181" HPOS="1066" VPOS="678" WIDTH="124" HEIGHT="34" WC="0.87" CONTENT="complete"/><SP WIDTH="22" VPOS="678" HPOS="1190"/>
							<String ID="string_182" HPOS="1212" VPOS="678" WIDTH="38" HEIGHT="26" WC="0.96" CONTENT="file"/><SP WIDTH="21" VPOS="678" HPOS="1250"/>
							<String ID="string_183" HPOS="1271" VPOS="679" WIDTH="27" HEIGHT="24" WC="0.96" CONTENT="of"/><SP WIDTH="20" VPOS="679" HPOS="1298"/>
							<String ID="string_184" HPOS="1318" VPOS="679" WIDTH="49" HEIGHT="25" WC="0.96" CONTENT="this"/><SP WIDTH="22" VPOS="679" HPOS="1367"/>
							<String ID="string_185" HPOS="1389" VPOS="687" WIDTH="150" HEIGHT="25" WC="0.96" CONTENT="newspaper"/><SP WIDTH="21" VPOS="687" HPOS="1539"/>
							<String ID="string_186" HPOS="1560" VPOS="679" WIDTH="45" HEIGHT="25" WC="0.91" CONTENT="has"/><SP WIDTH="21" VPOS="679" HPOS="1605"/>
							<String ID="string_187" HPOS="1626" VPOS="678" WIDTH="62" HEIGHT="26" WC="0.91" CONTENT="been"/>
						</TextLine>
						<TextLine ID="line_27" HPOS="927" VPOS="719" WIDTH="763" HEIGHT="34">
							<String ID="string_188" HPOS="927" VPOS="719" WIDTH="82" HEIGHT="26" WC="0.88" CONTENT="bound"/><SP WIDTH="19" VPOS="719" HPOS="1009"/>
							<String ID="string_189" HPOS="1028" VPOS="719" WIDTH="48" HEIGHT="26" WC="0.96" CONTENT="and"/><SP WIDTH="21" VPOS="719" HPOS="1076"/>
							<String ID="string_190" HPOS="1097" VPOS="719" WIDTH="86" HEIGHT="34" WC="0.96" CONTENT="placed"/><SP WIDTH="20" VPOS="719" HPOS="1183"/>
							<String ID="string_191" HPOS="1203" VPOS="722" WIDTH="22" HEIGHT="23" WC="0.96" CONTENT="in"/><SP WIDTH="21" VPOS="722" HPOS="1225"/>
							<String ID="string_192" HPOS="1246" VPOS="720" WIDTH="41" HEIGHT="25" WC="0.96" CONTENT="the"/><SP WIDTH="20" VPOS="720" HPOS="1287"/>
							<String ID="string_193" HPOS="1307" VPOS="719" WIDTH="105" HEIGHT="33" WC="0.95" CONTENT="reading"/><SP WIDTH="18" VPOS="719" HPOS="1412"/>
							<String ID="string_194" HPOS="1430" VPOS="728" WIDTH="78" HEIGHT="18" WC="0.96" CONTENT="room,"/><SP WIDTH="19" VPOS="728" HPOS="1508"/>
							<String ID="string_195" HPOS="1527" VPOS="720" WIDTH="85" HEIGHT="25" WC="0.96" CONTENT="where"/><SP WIDTH="20" VPOS="720" HPOS="1612"/>
							<String ID="string_196" HPOS="1632" VPOS="722" WIDTH="16" HEIGHT="23" WC="0.96" CONTENT="it"/><SP WIDTH="21" VPOS="722" HPOS="1648"/>
							<String ID="string_197" HPOS="1669" VPOS="722" WIDTH="21" HEIGHT="23" WC="0.96" CONTENT="is"/>
						</TextLine>
						<TextLine ID="line_28" HPOS="927" VPOS="760" WIDTH="761" HEIGHT="34">
							<String ID="string_198" HPOS="927" VPOS="761" WIDTH="80" HEIGHT="32" WC="0.96" CONTENT="hoped"/><SP WIDTH="18" VPOS="761" HPOS="1007"/>
							<String ID="string_199" HPOS="1025" VPOS="761" WIDTH="51" HEIGHT="25" WC="0.94" CONTENT="that"/><SP WIDTH="21" VPOS="761" HPOS="1076"/>
							<String ID="string_200" HPOS="1097" VPOS="763" WIDTH="122" HEIGHT="31" WC="0.95" CONTENT="posterity"/><SP WIDTH="17" VPOS="763" HPOS="1219"/>
							<String ID="string_201" HPOS="1236" VPOS="761" WIDTH="49" HEIGHT="25" WC="0.96" CONTENT="will"/><SP WIDTH="18" VPOS="761" HPOS="1285"/>
							<String ID="string_202" HPOS="1303" VPOS="760" WIDTH="96" HEIGHT="26" WC="0.96" CONTENT="consult"/><SP WIDTH="20" VPOS="760" HPOS="1399"/>
							<String ID="string_203" HPOS="1419" VPOS="763" WIDTH="16" HEIGHT="23" WC="0.96" CONTENT="it"/><SP WIDTH="18" VPOS="763" HPOS="1435"/>
							<String ID="string_204" HPOS="1453" VPOS="760" WIDTH="62" HEIGHT="26" WC="0.96" CONTENT="with"/><SP WIDTH="16" VPOS="760" HPOS="1515"/>
							<String ID="string_205" HPOS="1531" VPOS="760" WIDTH="157" HEIGHT="34" WC="0.95" CONTENT="indulgence."/>
						</TextLine>
						<TextLine ID="line_29" HPOS="927" VPOS="801" WIDTH="761" HEIGHT="34">
							<String ID="string_206" HPOS="927" VPOS="801" WIDTH="54" HEIGHT="26" WC="0.96" CONTENT="The"/><SP WIDTH="22" VPOS="801" HPOS="981"/>
							<String ID="string_207" HPOS="1003" VPOS="802" WIDTH="91" HEIGHT="24" WC="0.96" CONTENT="second"/><SP WIDTH="23" VPOS="802" HPOS="1094"/>
							<String ID="string_208" HPOS="1117" VPOS="801" WIDTH="98" HEIGHT="26" WC="0.95" CONTENT="volume"/><SP WIDTH="20" VPOS="801" HPOS="1215"/>
							<String ID="string_209" HPOS="1235" VPOS="802" WIDTH="27" HEIGHT="25" WC="0.95" CONTENT="of"/><SP WIDTH="21" VPOS="802" HPOS="1262"/>
							<String ID="string_210" HPOS="1283" VPOS="801" WIDTH="41" HEIGHT="26" WC="0.96" CONTENT="the"/><SP WIDTH="21" VPOS="801" HPOS="1324"/>
							<String ID="string_211" HPOS="1345" VPOS="801" WIDTH="192" HEIGHT="34" WC="0.96" CONTENT="encyclopaedia"/><SP WIDTH="22" VPOS="801" HPOS="1537"/>
							<String ID="string_212" HPOS="1559" VPOS="801" WIDTH="46" HEIGHT="26" WC="0.94" CONTENT="has"/><SP WIDTH="21" VPOS="801" HPOS="1605"/>
							<String ID="string_213" HPOS="1626" VPOS="801" WIDTH="62" HEIGHT="26" WC="0.94" CONTENT="been"/>
						</TextLine>
						<TextLine ID="line_30" HPOS="927" VPOS="843" WIDTH="127" HEIGHT="25">
							<String ID="string_214" HPOS="927" VPOS="843" WIDTH="127" HEIGHT="25" WC="0.93" CONTENT="returned."/>
						</TextLine>
					</TextBlock>
				</ComposedBlock>
				<ComposedBlock ID="cblock_12" HPOS="1213" VPOS="933" WIDTH="192" HEIGHT="29">
					<TextBlock ID="block_12" HPOS="1213" VPOS="933" WIDTH="192" HEIGHT="29">
						<TextLine ID="line_31" HPOS="1213" VPOS="933" WIDTH="192" HEIGHT="29">
							<String ID="string_215" HPOS="1213" VPOS="933" WIDTH="192" HEIGHT="29" WC="0.95" CONTENT="MARKETS."/>
						</TextLine>
					</TextBlock>
				</ComposedBlock>
				<ComposedBlock ID="cblock_13" HPOS="926" VPOS="979" WIDTH="763" HEIGHT="157">
					<TextBlock ID="block_13" HPOS="926" VPOS="979" WIDTH="763" HEIGHT="157">
						<TextLine ID="line_32" HPOS="963" VPOS="979" WIDTH="724" HEIGHT="34">
							<String ID="string_216" HPOS="963" VPOS="979" WIDTH="54" HEIGHT="26" WC="0.96" CONTENT="The"/><SP WIDTH="21" VPOS="979" HPOS="1017"/>
							<String ID="string_217" HPOS="1038" VPOS="979" WIDTH="74" HEIGHT="25" WC="0.95" CONTENT="roads"/><SP WIDTH="22" VPOS="979" HPOS="1112"/>
							<String ID="string_218" HPOS="1134" VPOS="980" WIDTH="71" HEIGHT="26" WC="0.51" CONTENT="being"/><SP WIDTH="23" VPOS="980" HPOS="1205"/>
							<String ID="string_219" HPOS="1228" VPOS="979" WIDTH="90" HEIGHT="26" WC="0.95" CONTENT="almost"/><SP WIDTH="22" VPOS="979" HPOS="1318"/>
							<String ID="string_220" HPOS="1340" VPOS="979" WIDTH="160" HEIGHT="34" WC="0.92" CONTENT="impassable,"/><SP WIDTH="22" VPOS="979" HPOS="1500"/>
							<String ID="string_221" HPOS="1522" VPOS="979" WIDTH="62" HEIGHT="26" WC="0.89" CONTENT="little"/><SP WIDTH="20" VPOS="979" HPOS="1584"/>
							<String ID="string_222" HPOS="1604" VPOS="979" WIDTH="83" HEIGHT="26" WC="0.96" CONTENT="wheat"/>
						</TextLine>
						<TextLine ID="line_33" HPOS="926" VPOS="1020" WIDTH="763" HEIGHT="34">
							<String ID="string_223" HPOS="926" VPOS="1029" WIDTH="53" HEIGHT="16" WC="0.96" CONTENT="was"/><SP WIDTH="14" VPOS="1029" HPOS="979"/>
							<String ID="string_224" HPOS="993" VPOS="1021" WIDTH="105" HEIGHT="31" WC="0.95" CONTENT="brought"/><SP WIDTH="17" VPOS="1021" HPOS="1098"/>
							<String ID="string_225" HPOS="1115" VPOS="1021" WIDTH="117" HEIGHT="26" WC="0.95" CONTENT="forward,"/><SP WIDTH="13" VPOS="1021" HPOS="1232"/>
							<String ID="string_226" HPOS="1245" VPOS="1020" WIDTH="49" HEIGHT="26" WC="0.96" CONTENT="and"/><SP WIDTH="14" VPOS="1020" HPOS="1294"/>
							<String ID="string_227" HPOS="1308" VPOS="1023" WIDTH="81" HEIGHT="31" WC="0.96" CONTENT="prices"/><SP WIDTH="14" VPOS="1023" HPOS="1389"/>
							<String ID="string_228" HPOS="1403" VPOS="1029" WIDTH="65" HEIGHT="17" WC="0.96" CONTENT="were"/><SP WIDTH="14" VPOS="1029" HPOS="1468"/>
							<String ID="string_229" HPOS="1482" VPOS="1020" WIDTH="117" HEIGHT="26" WC="0.96" CONTENT="nominal."/><SP WIDTH="14" VPOS="1020" HPOS="1599"/>
							<String ID="string_230" HPOS="1613" VPOS="1020" WIDTH="76" HEIGHT="26" WC="0.96" CONTENT="Coals"/>
						</TextLine>
						<TextLine ID="line_34" HPOS="927" VPOS="1061" WIDTH="762" HEIGHT="34">
							<String ID="string_231" HPOS="927" VPOS="1061" WIDTH="61" HEIGHT="26" WC="0.96" CONTENT="have"/><SP WIDTH="20" VPOS="1061" HPOS="988"/>
							<String ID="string_232" HPOS="1008" VPOS="1062" WIDTH="128" HEIGHT="25" WC="0.95" CONTENT="advanced"/><SP WIDTH="23" VPOS="1062" HPOS="1136"/>
							<String ID="string_233" HPOS="1159" VPOS="1062" WIDTH="70" HEIGHT="25" WC="0.95" CONTENT="three"/><SP WIDTH="20" VPOS="1062" HPOS="1229"/>
							<String ID="string_234" HPOS="1249" VPOS="1061" WIDTH="116" HEIGHT="34" WC="0.96" CONTENT="shillings"/><SP WIDTH="21" VPOS="1061" HPOS="1365"/>
							<String ID="string_235" HPOS="1386" VPOS="1061" WIDTH="42" HEIGHT="26" WC="0.96" CONTENT="the"/><SP WIDTH="21" VPOS="1061" HPOS="1428"/>
							<String ID="string_236" HPOS="1449" VPOS="1067" WIDTH="51" HEIGHT="20" WC="0.91" CONTENT="ton."/><SP WIDTH="21" VPOS="1067" HPOS="1500"/>
							<String ID="string_237" HPOS="1521" VPOS="1062" WIDTH="82" HEIGHT="25" WC="0.96" CONTENT="Geese"/><SP WIDTH="20" VPOS="1062" HPOS="1603"/>
							<String ID="string_238" HPOS="1623" VPOS="1070" WIDTH="66" HEIGHT="17" WC="0.96" CONTENT="were"/>
						</TextLine>
						<TextLine ID="line_35" HPOS="926" VPOS="1102" WIDTH="274" HEIGHT="34">
							<String ID="string_239" HPOS="926" VPOS="1102" WIDTH="114" HEIGHT="34" WC="0.96" CONTENT="plentiful"/><SP WIDTH="12" VPOS="1102" HPOS="1040"/>
							<String ID="string_240" HPOS="1052" VPOS="1103" WIDTH="47" HEIGHT="25" WC="0.96" CONTENT="and"/><SP WIDTH="14" VPOS="1103" HPOS="1099"/>
							<String ID="string_241" HPOS="1113" VPOS="1103" WIDTH="87" HEIGHT="33" WC="0.96" CONTENT="cheap."/>
						</TextLine>
					</TextBlock>
				</ComposedBlock>
			</PrintSpace>
		</Page>
	</Layout>
</alto>
