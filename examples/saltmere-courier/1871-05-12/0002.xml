<?xml version="1.0" encoding="UTF-8"?>
<alto xmlns="http://www.loc.gov/standards/alto/ns-v3#" xmlns:xlink="http://www.w3.org/1999/xlink" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.loc.gov/standards/alto/ns-v3# http://www.loc.gov/alto/v3/alto-3-0.xsd">
	<Description>
		<MeasurementUnit>pixel</MeasurementUnit>
		<sourceImageInformation>
			<fileName>0002.jpg</fileName>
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
		<Page WIDTH="1800" HEIGHT="1235" PHYSICAL_IMG_NR="0" ID="page_0">
			<PrintSpace HPOS="0" VPOS="0" WIDTH="1800" HEIGHT="1235">
				<ComposedBlock ID="cblock_0" HPOS="481" VPOS="111" WIDTH="838" HEIGHT="29">
					<TextBlock ID="block_0" HPOS="481" VPOS="111" WIDTH="838" HEIGHT="29">
						<TextLine ID="line_0" HPOS="481" VPOS="111" WIDTH="838" HEIGHT="29">
							<String ID="string_0" HPOS="481" VPOS="111" WIDTH="71" HEIGHT="26" WC="0.93" CONTENT="THE"/><SP WIDTH="13" VPOS="111" HPOS="552"/>
							<String ID="string_1" HPOS="565" VPOS="111" WIDTH="190" HEIGHT="26" WC="0.91" CONTENT="SALTMERE"/><SP WIDTH="12" VPOS="111" HPOS="755"/>
							<String ID="string_2" HPOS="767" VPOS="111" WIDTH="164" HEIGHT="27" WC="0.95" CONTENT="COURIER,"/><SP WIDTH="13" VPOS="111" HPOS="931"/>
							<String ID="string_3" HPOS="944" VPOS="111" WIDTH="134" HEIGHT="26" WC="0.96" CONTENT="FRIDAY,"/><SP WIDTH="15" VPOS="111" HPOS="1078"/>
							<String ID="string_4" HPOS="1093" VPOS="111" WIDTH="70" HEIGHT="26" WC="0.96" CONTENT="MAY"/><SP WIDTH="17" VPOS="111" HPOS="1163"/>
							<String ID="string_5" HPOS="1180" VPOS="111" WIDTH="42" HEIGHT="29" WC="0.96" CONTENT="12,"/><SP WIDTH="16" VPOS="111" HPOS="1222"/>
							<String ID="string_6" HPOS="1238" VPOS="111" WIDTH="81" HEIGHT="26" WC="0.93" CONTENT="1871."/>
						</TextLine>
					</TextBlock>
				</ComposedBlock>
				<GraphicalElement ID="cblock_1" HPOS="110" VPOS="160" WIDTH="1582" HEIGHT="8"></GraphicalElement >
				<ComposedBlock ID="cblock_2" HPOS="180" VPOS="241" WIDTH="626" HEIGHT="29">
					<TextBlock ID="block_1" HPOS="180" VPOS="241" WIDTH="626" HEIGHT="29">
						<TextLine ID="line_1" HPOS="180" VPOS="241" WIDTH="626" HEIGHT="29">
							<String ID="string_7" HPOS="180" VPOS="241" WIDTH="125" HEIGHT="29" WC="0.96" CONTENT="GREAT"/><SP WIDTH="13" VPOS="241" HPOS="305"/>
							<String ID="string_8" HPOS="318" VPOS="241" WIDTH="127" HEIGHT="29" WC="0.96" CONTENT="STORM"/><SP WIDTH="16" VPOS="241" HPOS="445"/>
							<String ID="string_9" HPOS="461" VPOS="241" WIDTH="47" HEIGHT="28" WC="0.96" CONTENT="AT"/><SP WIDTH="12" VPOS="241" HPOS="508"/>
							<String ID="string_10" HPOS="520" VPOS="241" WIDTH="78" HEIGHT="28" WC="0.96" CONTENT="THE"/><SP WIDTH="14" VPOS="241" HPOS="598"/>
							<String ID="string_11" HPOS="612" VPOS="241" WIDTH="194" HEIGHT="29" WC="0.95" CONTENT="HARBOUR."/>
						</TextLine>
					</TextBlock>
				</ComposedBlock>
				<ComposedBlock ID="cblock_3" HPOS="110" VPOS="293" WIDTH="765" HEIGHT="562">
					<TextBlock ID="block_2" HPOS="285" VPOS="293" WIDTH="415" HEIGHT="34">
						<TextLine ID="line_2" HPOS="285" VPOS="293" WIDTH="415" HEIGHT="34">
							<String ID="string_12" HPOS="285" VPOS="293" WIDTH="144" HEIGHT="26" WC="0.96" CONTENT="Continued"/><SP WIDTH="6" VPOS="293" HPOS="429"/>
							<String ID="string_13" HPOS="435" VPOS="293" WIDTH="66" HEIGHT="34" WC="0.96" CONTENT="from"/><SP WIDTH="14" VPOS="293" HPOS="501"/>
							<String ID="string_14" HPOS="515" VPOS="293" WIDTH="39" HEIGHT="25" WC="0.95" CONTENT="the"/><SP WIDTH="7" VPOS="293" HPOS="554"/>
							<String ID="string_15" HPOS="561" VPOS="294" WIDTH="59" HEIGHT="32" WC="0.96" CONTENT="first"/><SP WIDTH="8" VPOS="294" HPOS="620"/>
							<String ID="string_16" HPOS="628" VPOS="302" WIDTH="72" HEIGHT="25" WC="0.96" CONTENT="page."/>
						</TextLine>
					</TextBlock>
					<TextBlock ID="block_3" HPOS="111" VPOS="337" WIDTH="764" HEIGHT="280">
						<TextLine ID="line_3" HPOS="147" VPOS="337" WIDTH="728" HEIGHT="34">
							<String ID="string_17" HPOS="147" VPOS="337" WIDTH="85" HEIGHT="26" WC="0.96" CONTENT="Twice"/><SP WIDTH="26" VPOS="337" HPOS="232"/>
							<String ID="string_18" HPOS="258" VPOS="338" WIDTH="41" HEIGHT="24" WC="0.96" CONTENT="the"/><SP WIDTH="26" VPOS="338" HPOS="299"/>
							<String ID="string_19" HPOS="325" VPOS="337" WIDTH="100" HEIGHT="26" WC="0.96" CONTENT="lifeboat"/><SP WIDTH="26" VPOS="337" HPOS="425"/>
							<String ID="string_20" HPOS="451" VPOS="346" WIDTH="53" HEIGHT="17" WC="0.95" CONTENT="was"/><SP WIDTH="26" VPOS="346" HPOS="504"/>
							<String ID="string_21" HPOS="530" VPOS="338" WIDTH="98" HEIGHT="25" WC="0.94" CONTENT="thrown"/><SP WIDTH="26" VPOS="338" HPOS="628"/>
							<String ID="string_22" HPOS="654" VPOS="338" WIDTH="61" HEIGHT="24" WC="0.96" CONTENT="back"/><SP WIDTH="26" VPOS="338" HPOS="715"/>
							<String ID="string_23" HPOS="741" VPOS="346" WIDTH="66" HEIGHT="25" WC="0.90" CONTENT="upon"/><SP WIDTH="24" VPOS="346" HPOS="807"/>
							<String ID="string_24" HPOS="831" VPOS="338" WIDTH="44" HEIGHT="25" WC="0.90" CONTENT="the"/>
						</TextLine>
						<TextLine ID="line_4" HPOS="112" VPOS="378" WIDTH="763" HEIGHT="33">
							<String ID="string_25" HPOS="112" VPOS="378" WIDTH="87" HEIGHT="28" WC="0.96" CONTENT="beach,"/><SP WIDTH="12" VPOS="378" HPOS="199"/>
							<String ID="string_26" HPOS="211" VPOS="378" WIDTH="48" HEIGHT="26" WC="0.95" CONTENT="and"/><SP WIDTH="15" VPOS="378" HPOS="259"/>
							<String ID="string_27" HPOS="274" VPOS="381" WIDTH="72" HEIGHT="22" WC="0.95" CONTENT="twice"/><SP WIDTH="13" VPOS="381" HPOS="346"/>
							<String ID="string_28" HPOS="359" VPOS="378" WIDTH="46" HEIGHT="26" WC="0.95" CONTENT="her"/><SP WIDTH="11" VPOS="378" HPOS="405"/>
							<String ID="string_29" HPOS="416" VPOS="387" WIDTH="66" HEIGHT="17" WC="0.95" CONTENT="crew"/><SP WIDTH="14" VPOS="387" HPOS="482"/>
							<String ID="string_30" HPOS="496" VPOS="378" WIDTH="121" HEIGHT="26" WC="0.95" CONTENT="launched"/><SP WIDTH="15" VPOS="378" HPOS="617"/>
							<String ID="string_31" HPOS="632" VPOS="379" WIDTH="43" HEIGHT="25" WC="0.96" CONTENT="her"/><SP WIDTH="13" VPOS="379" HPOS="675"/>
							<String ID="string_32" HPOS="688" VPOS="381" WIDTH="83" HEIGHT="30" WC="0.96" CONTENT="again."/><SP WIDTH="15" VPOS="381" HPOS="771"/>
							<String ID="string_33" HPOS="786" VPOS="379" WIDTH="33" HEIGHT="25" WC="0.95" CONTENT="At"/><SP WIDTH="12" VPOS="379" HPOS="819"/>
							<String ID="string_34" HPOS="831" VPOS="378" WIDTH="44" HEIGHT="26" WC="0.95" CONTENT="the"/>
						</TextLine>
						<TextLine ID="line_5" HPOS="111" VPOS="419" WIDTH="764" HEIGHT="33">
							<String ID="string_35" HPOS="111" VPOS="419" WIDTH="67" HEIGHT="26" WC="0.96" CONTENT="third"/><SP WIDTH="14" VPOS="419" HPOS="178"/>
							<String ID="string_36" HPOS="192" VPOS="424" WIDTH="104" HEIGHT="28" WC="0.96" CONTENT="attempt"/><SP WIDTH="16" VPOS="424" HPOS="296"/>
							<String ID="string_37" HPOS="312" VPOS="420" WIDTH="46" HEIGHT="24" WC="0.96" CONTENT="she"/><SP WIDTH="13" VPOS="420" HPOS="358"/>
							<String ID="string_38" HPOS="371" VPOS="419" WIDTH="98" HEIGHT="26" WC="0.96" CONTENT="cleared"/><SP WIDTH="16" VPOS="419" HPOS="469"/>
							<String ID="string_39" HPOS="485" VPOS="420" WIDTH="42" HEIGHT="25" WC="0.96" CONTENT="the"/><SP WIDTH="14" VPOS="420" HPOS="527"/>
							<String ID="string_40" HPOS="541" VPOS="419" WIDTH="127" HEIGHT="26" WC="0.90" CONTENT="breakers,"/><SP WIDTH="14" VPOS="419" HPOS="668"/>
							<String ID="string_41" HPOS="682" VPOS="419" WIDTH="49" HEIGHT="26" WC="0.96" CONTENT="and"/><SP WIDTH="14" VPOS="419" HPOS="731"/>
							<String ID="string_42" HPOS="745" VPOS="420" WIDTH="66" HEIGHT="25" WC="0.96" CONTENT="after"/><SP WIDTH="13" VPOS="420" HPOS="811"/>
							<String ID="string_43" HPOS="824" VPOS="424" WIDTH="51" HEIGHT="21" WC="0.97" CONTENT="two"/>
						</TextLine>
						<TextLine ID="line_6" HPOS="112" VPOS="460" WIDTH="762" HEIGHT="33">
							<String ID="string_44" HPOS="112" VPOS="461" WIDTH="76" HEIGHT="25" WC="0.96" CONTENT="hours"/><SP WIDTH="15" VPOS="461" HPOS="188"/>
							<String ID="string_45" HPOS="203" VPOS="461" WIDTH="27" HEIGHT="24" WC="0.96" CONTENT="of"/><SP WIDTH="13" VPOS="461" HPOS="230"/>
							<String ID="string_46" HPOS="243" VPOS="463" WIDTH="126" HEIGHT="23" WC="0.96" CONTENT="incessant"/><SP WIDTH="17" VPOS="463" HPOS="369"/>
							<String ID="string_47" HPOS="386" VPOS="460" WIDTH="87" HEIGHT="26" WC="0.96" CONTENT="labour"/><SP WIDTH="14" VPOS="460" HPOS="473"/>
							<String ID="string_48" HPOS="487" VPOS="461" WIDTH="137" HEIGHT="25" WC="0.96" CONTENT="succeeded"/><SP WIDTH="16" VPOS="461" HPOS="624"/>
							<String ID="string_49" HPOS="640" VPOS="470" WIDTH="22" HEIGHT="16" WC="0.96" CONTENT="in"/><SP WIDTH="17" VPOS="470" HPOS="662"/>
							<String ID="string_50" HPOS="679" VPOS="462" WIDTH="105" HEIGHT="31" WC="0.96" CONTENT="passing"/><SP WIDTH="13" VPOS="462" HPOS="784"/>
							<String ID="string_51" HPOS="797" VPOS="469" WIDTH="14" HEIGHT="17" WC="0.96" CONTENT="a"/><SP WIDTH="14" VPOS="469" HPOS="811"/>
							<String ID="string_52" HPOS="825" VPOS="460" WIDTH="49" HEIGHT="26" WC="0.96" CONTENT="line"/>
						</TextLine>
						<TextLine ID="line_7" HPOS="112" VPOS="501" WIDTH="762" HEIGHT="33">
							<String ID="string_53" HPOS="112" VPOS="506" WIDTH="26" HEIGHT="21" WC="0.95" CONTENT="to"/><SP WIDTH="10" VPOS="506" HPOS="138"/>
							<String ID="string_54" HPOS="148" VPOS="501" WIDTH="43" HEIGHT="25" WC="0.95" CONTENT="the"/><SP WIDTH="12" VPOS="501" HPOS="191"/>
							<String ID="string_55" HPOS="203" VPOS="502" WIDTH="91" HEIGHT="25" WC="0.96" CONTENT="wreck."/><SP WIDTH="14" VPOS="502" HPOS="294"/>
							<String ID="string_56" HPOS="308" VPOS="501" WIDTH="55" HEIGHT="26" WC="0.96" CONTENT="The"/><SP WIDTH="11" VPOS="501" HPOS="363"/>
							<String ID="string_57" HPOS="374" VPOS="508" WIDTH="102" HEIGHT="19" WC="0.89" CONTENT="master,"/><SP WIDTH="13" VPOS="508" HPOS="476"/>
							<String ID="string_58" HPOS="489" VPOS="502" WIDTH="46" HEIGHT="25" WC="0.96" CONTENT="five"/><SP WIDTH="12" VPOS="502" HPOS="535"/>
							<String ID="string_59" HPOS="547" VPOS="510" WIDTH="102" HEIGHT="17" WC="0.96" CONTENT="seamen"/><SP WIDTH="12" VPOS="510" HPOS="649"/>
							<String ID="string_60" HPOS="661" VPOS="502" WIDTH="48" HEIGHT="25" WC="0.96" CONTENT="and"/><SP WIDTH="13" VPOS="502" HPOS="709"/>
							<String ID="string_61" HPOS="722" VPOS="511" WIDTH="14" HEIGHT="15" WC="0.96" CONTENT="a"/><SP WIDTH="12" VPOS="511" HPOS="736"/>
							<String ID="string_62" HPOS="748" VPOS="501" WIDTH="48" HEIGHT="33" WC="0.96" CONTENT="boy"/><SP WIDTH="12" VPOS="501" HPOS="796"/>
							<String ID="string_63" HPOS="808" VPOS="510" WIDTH="66" HEIGHT="17" WC="0.96" CONTENT="were"/>
						</TextLine>
						<TextLine ID="line_8" HPOS="111" VPOS="542" WIDTH="762" HEIGHT="34">
							<String ID="string_64" HPOS="111" VPOS="542" WIDTH="74" HEIGHT="26" WC="0.95" CONTENT="taken"/><SP WIDTH="19" VPOS="542" HPOS="185"/>
							<String ID="string_65" HPOS="204" VPOS="544" WIDTH="41" HEIGHT="24" WC="0.96" CONTENT="off,"/><SP WIDTH="20" VPOS="544" HPOS="245"/>
							<String ID="string_66" HPOS="265" VPOS="542" WIDTH="117" HEIGHT="33" WC="0.95" CONTENT="together"/><SP WIDTH="17" VPOS="542" HPOS="382"/>
							<String ID="string_67" HPOS="399" VPOS="543" WIDTH="61" HEIGHT="25" WC="0.96" CONTENT="with"/><SP WIDTH="18" VPOS="543" HPOS="460"/>
							<String ID="string_68" HPOS="478" VPOS="543" WIDTH="44" HEIGHT="25" WC="0.96" CONTENT="the"/><SP WIDTH="16" VPOS="543" HPOS="522"/>
							<String ID="string_69" HPOS="538" VPOS="542" WIDTH="78" HEIGHT="34" WC="0.75" CONTENT="ship&#39;s"/><SP WIDTH="18" VPOS="542" HPOS="616"/>
							<String ID="string_70" HPOS="634" VPOS="550" WIDTH="49" HEIGHT="17" WC="0.81" CONTENT="eat."/><SP WIDTH="19" VPOS="550" HPOS="683"/>
							<String ID="string_71" HPOS="702" VPOS="543" WIDTH="81" HEIGHT="25" WC="0.96" CONTENT="which"/><SP WIDTH="18" VPOS="543" HPOS="783"/>
							<String ID="string_72" HPOS="801" VPOS="543" WIDTH="72" HEIGHT="25" WC="0.96" CONTENT="could"/>
						</TextLine>
						<TextLine ID="line_9" HPOS="111" VPOS="583" WIDTH="660" HEIGHT="34">
							<String ID="string_73" HPOS="111" VPOS="584" WIDTH="61" HEIGHT="25" WC="0.96" CONTENT="with"/><SP WIDTH="12" VPOS="584" HPOS="172"/>
							<String ID="string_74" HPOS="184" VPOS="584" WIDTH="120" HEIGHT="33" WC="0.96" CONTENT="difficulty"/><SP WIDTH="13" VPOS="584" HPOS="304"/>
							<String ID="string_75" HPOS="317" VPOS="584" WIDTH="29" HEIGHT="24" WC="0.96" CONTENT="be"/><SP WIDTH="12" VPOS="584" HPOS="346"/>
							<String ID="string_76" HPOS="358" VPOS="583" WIDTH="139" HEIGHT="34" WC="0.96" CONTENT="persuaded"/><SP WIDTH="14" VPOS="583" HPOS="497"/>
							<String ID="string_77" HPOS="511" VPOS="589" WIDTH="25" HEIGHT="19" WC="0.96" CONTENT="to"/><SP WIDTH="12" VPOS="589" HPOS="536"/>
							<String ID="string_78" HPOS="548" VPOS="584" WIDTH="67" HEIGHT="25" WC="0.96" CONTENT="leave"/><SP WIDTH="13" VPOS="584" HPOS="615"/>
							<String ID="string_79" HPOS="628" VPOS="584" WIDTH="41" HEIGHT="25" WC="0.96" CONTENT="the"/><SP WIDTH="13" VPOS="584" HPOS="669"/>
							<String ID="string_80" HPOS="682" VPOS="583" WIDTH="89" HEIGHT="34" WC="0.96" CONTENT="galley."/>
						</TextLine>
					</TextBlock>
					<TextBlock ID="block_4" HPOS="110" VPOS="624" WIDTH="764" HEIGHT="231">
						<TextLine ID="line_10" HPOS="148" VPOS="624" WIDTH="725" HEIGHT="34">
							<String ID="string_81" HPOS="148" VPOS="624" WIDTH="55" HEIGHT="26" WC="0.96" CONTENT="The"/><SP WIDTH="16" VPOS="624" HPOS="203"/>
							<String ID="string_82" HPOS="219" VPOS="624" WIDTH="104" HEIGHT="26" WC="0.96" CONTENT="rescued"/><SP WIDTH="19" VPOS="624" HPOS="323"/>
							<String ID="string_83" HPOS="342" VPOS="634" WIDTH="55" HEIGHT="16" WC="0.95" CONTENT="men"/><SP WIDTH="17" VPOS="634" HPOS="397"/>
							<String ID="string_84" HPOS="414" VPOS="633" WIDTH="67" HEIGHT="17" WC="0.96" CONTENT="were"/><SP WIDTH="16" VPOS="633" HPOS="481"/>
							<String ID="string_85" HPOS="497" VPOS="625" WIDTH="124" HEIGHT="33" WC="0.96" CONTENT="conveyed"/><SP WIDTH="19" VPOS="625" HPOS="621"/>
							<String ID="string_86" HPOS="640" VPOS="631" WIDTH="26" HEIGHT="18" WC="0.96" CONTENT="to"/><SP WIDTH="17" VPOS="631" HPOS="666"/>
							<String ID="string_87" HPOS="683" VPOS="624" WIDTH="41" HEIGHT="26" WC="0.96" CONTENT="the"/><SP WIDTH="18" VPOS="624" HPOS="724"/>
							<String ID="string_88" HPOS="742" VPOS="624" WIDTH="131" HEIGHT="26" WC="0.84" CONTENT="Mariners’"/>
						</TextLine>
						<TextLine ID="line_11" HPOS="113" VPOS="665" WIDTH="760" HEIGHT="33">
							<String ID="string_89" HPOS="113" VPOS="665" WIDTH="70" HEIGHT="26" WC="0.94" CONTENT="Rest,"/><SP WIDTH="21" VPOS="665" HPOS="183"/>
							<String ID="string_90" HPOS="204" VPOS="665" WIDTH="85" HEIGHT="26" WC="0.96" CONTENT="where"/><SP WIDTH="20" VPOS="665" HPOS="289"/>
							<String ID="string_91" HPOS="309" VPOS="666" WIDTH="44" HEIGHT="31" WC="0.96" CONTENT="dry"/><SP WIDTH="23" VPOS="666" HPOS="353"/>
							<String ID="string_92" HPOS="376" VPOS="666" WIDTH="112" HEIGHT="32" WC="0.95" CONTENT="clothing"/><SP WIDTH="20" VPOS="666" HPOS="488"/>
							<String ID="string_93" HPOS="508" VPOS="665" WIDTH="49" HEIGHT="26" WC="0.95" CONTENT="and"/><SP WIDTH="21" VPOS="665" HPOS="557"/>
							<String ID="string_94" HPOS="578" VPOS="665" WIDTH="43" HEIGHT="26" WC="0.95" CONTENT="hot"/><SP WIDTH="21" VPOS="665" HPOS="621"/>
							<String ID="string_95" HPOS="642" VPOS="665" WIDTH="79" HEIGHT="26" WC="0.96" CONTENT="coffee"/><SP WIDTH="20" VPOS="665" HPOS="721"/>
							<String ID="string_96" HPOS="741" VPOS="665" WIDTH="49" HEIGHT="26" WC="0.94" CONTENT="had"/><SP WIDTH="22" VPOS="665" HPOS="790"/>
							<String ID="string_97" HPOS="812" VPOS="665" WIDTH="61" HEIGHT="26" WC="0.95" CONTENT="been"/>
						</TextLine>
						<TextLine ID="line_12" HPOS="112" VPOS="706" WIDTH="761" HEIGHT="34">
							<String ID="string_98" HPOS="112" VPOS="707" WIDTH="127" HEIGHT="33" WC="0.96" CONTENT="provided."/><SP WIDTH="31" VPOS="707" HPOS="239"/>
							<String ID="string_99" HPOS="270" VPOS="706" WIDTH="53" HEIGHT="26" WC="0.93" CONTENT="The"/><SP WIDTH="30" VPOS="706" HPOS="323"/>
							<String ID="string_100" HPOS="353" VPOS="707" WIDTH="132" HEIGHT="25" WC="0.72" CONTENT="schooner."/><SP WIDTH="31" VPOS="707" HPOS="485"/>
							<String ID="string_101" HPOS="516" VPOS="706" WIDTH="81" HEIGHT="26" WC="0.96" CONTENT="which"/><SP WIDTH="30" VPOS="706" HPOS="597"/>
							<String ID="string_102" HPOS="627" VPOS="715" WIDTH="54" HEIGHT="17" WC="0.94" CONTENT="was"/><SP WIDTH="28" VPOS="715" HPOS="681"/>
							<String ID="string_103" HPOS="709" VPOS="706" WIDTH="73" HEIGHT="26" WC="0.73" CONTENT="laden"/><SP WIDTH="30" VPOS="706" HPOS="782"/>
							<String ID="string_104" HPOS="812" VPOS="706" WIDTH="61" HEIGHT="26" WC="0.73" CONTENT="with"/>
						</TextLine>
						<TextLine ID="line_13" HPOS="111" VPOS="747" WIDTH="763" HEIGHT="34">
							<String ID="string_105" HPOS="111" VPOS="756" WIDTH="117" HEIGHT="24" WC="0.89" CONTENT="oranges."/><SP WIDTH="23" VPOS="756" HPOS="228"/>
							<String ID="string_106" HPOS="251" VPOS="753" WIDTH="64" HEIGHT="20" WC="0.96" CONTENT="went"/><SP WIDTH="24" VPOS="753" HPOS="315"/>
							<String ID="string_107" HPOS="339" VPOS="753" WIDTH="25" HEIGHT="19" WC="0.96" CONTENT="to"/><SP WIDTH="21" VPOS="753" HPOS="364"/>
							<String ID="string_108" HPOS="385" VPOS="750" WIDTH="83" HEIGHT="31" WC="0.96" CONTENT="pieces"/><SP WIDTH="21" VPOS="750" HPOS="468"/>
							<String ID="string_109" HPOS="489" VPOS="750" WIDTH="23" HEIGHT="23" WC="0.96" CONTENT="in"/><SP WIDTH="23" VPOS="750" HPOS="512"/>
							<String ID="string_110" HPOS="535" VPOS="748" WIDTH="40" HEIGHT="24" WC="0.96" CONTENT="the"/><SP WIDTH="22" VPOS="748" HPOS="575"/>
							<String ID="string_111" HPOS="597" VPOS="748" WIDTH="142" HEIGHT="26" WC="0.96" CONTENT="afternoon,"/><SP WIDTH="22" VPOS="748" HPOS="739"/>
							<String ID="string_112" HPOS="761" VPOS="747" WIDTH="49" HEIGHT="26" WC="0.93" CONTENT="and"/><SP WIDTH="22" VPOS="747" HPOS="810"/>
							<String ID="string_113" HPOS="832" VPOS="747" WIDTH="42" HEIGHT="26" WC="0.93" CONTENT="the"/>
						</TextLine>
						<TextLine ID="line_14" HPOS="110" VPOS="788" WIDTH="764" HEIGHT="33">
							<String ID="string_114" HPOS="110" VPOS="788" WIDTH="112" HEIGHT="26" WC="0.95" CONTENT="children"/><SP WIDTH="24" VPOS="788" HPOS="222"/>
							<String ID="string_115" HPOS="246" VPOS="789" WIDTH="28" HEIGHT="25" WC="0.95" CONTENT="of"/><SP WIDTH="20" VPOS="789" HPOS="274"/>
							<String ID="string_116" HPOS="294" VPOS="788" WIDTH="44" HEIGHT="26" WC="0.95" CONTENT="the"/><SP WIDTH="22" VPOS="788" HPOS="338"/>
							<String ID="string_117" HPOS="360" VPOS="794" WIDTH="68" HEIGHT="20" WC="0.95" CONTENT="town"/><SP WIDTH="25" VPOS="794" HPOS="428"/>
							<String ID="string_118" HPOS="453" VPOS="789" WIDTH="61" HEIGHT="25" WC="0.95" CONTENT="have"/><SP WIDTH="23" VPOS="789" HPOS="514"/>
							<String ID="string_119" HPOS="537" VPOS="791" WIDTH="68" HEIGHT="23" WC="0.94" CONTENT="since"/><SP WIDTH="24" VPOS="791" HPOS="605"/>
							<String ID="string_120" HPOS="629" VPOS="788" WIDTH="62" HEIGHT="26" WC="0.90" CONTENT="been"/><SP WIDTH="25" VPOS="788" HPOS="691"/>
							<String ID="string_121" HPOS="716" VPOS="789" WIDTH="158" HEIGHT="32" WC="0.90" CONTENT="remarkably"/>
						</TextLine>
						<TextLine ID="line_15" HPOS="110" VPOS="829" WIDTH="453" HEIGHT="26">
							<String ID="string_122" HPOS="110" VPOS="832" WIDTH="123" HEIGHT="23" WC="0.96" CONTENT="attentive"/><SP WIDTH="11" VPOS="832" HPOS="233"/>
							<String ID="string_123" HPOS="244" VPOS="835" WIDTH="26" HEIGHT="19" WC="0.96" CONTENT="to"/><SP WIDTH="12" VPOS="835" HPOS="270"/>
							<String ID="string_124" HPOS="282" VPOS="829" WIDTH="42" HEIGHT="25" WC="0.96" CONTENT="the"/><SP WIDTH="12" VPOS="829" HPOS="324"/>
							<String ID="string_125" HPOS="336" VPOS="835" WIDTH="66" HEIGHT="20" WC="0.96" CONTENT="state"/><SP WIDTH="11" VPOS="835" HPOS="402"/>
							<String ID="string_126" HPOS="413" VPOS="831" WIDTH="28" HEIGHT="24" WC="0.95" CONTENT="of"/><SP WIDTH="9" VPOS="831" HPOS="441"/>
							<String ID="string_127" HPOS="450" VPOS="829" WIDTH="42" HEIGHT="26" WC="0.95" CONTENT="the"/><SP WIDTH="12" VPOS="829" HPOS="492"/>
							<String ID="string_128" HPOS="504" VPOS="830" WIDTH="59" HEIGHT="25" WC="0.96" CONTENT="tide."/>
						</TextLine>
					</TextBlock>
				</ComposedBlock>
				<ComposedBlock ID="cblock_4" HPOS="111" VPOS="920" WIDTH="764" HEIGHT="203">
					<TextBlock ID="block_5" HPOS="398" VPOS="920" WIDTH="191" HEIGHT="29">
						<TextLine ID="line_16" HPOS="398" VPOS="920" WIDTH="191" HEIGHT="29">
							<String ID="string_129" HPOS="398" VPOS="920" WIDTH="191" HEIGHT="29" WC="0.95" CONTENT="MARKETS."/>
						</TextLine>
					</TextBlock>
					<TextBlock ID="block_6" HPOS="111" VPOS="966" WIDTH="764" HEIGHT="157">
						<TextLine ID="line_17" HPOS="147" VPOS="966" WIDTH="727" HEIGHT="34">
							<String ID="string_130" HPOS="147" VPOS="966" WIDTH="83" HEIGHT="26" WC="0.96" CONTENT="There"/><SP WIDTH="12" VPOS="966" HPOS="230"/>
							<String ID="string_131" HPOS="242" VPOS="975" WIDTH="53" HEIGHT="16" WC="0.96" CONTENT="was"/><SP WIDTH="13" VPOS="975" HPOS="295"/>
							<String ID="string_132" HPOS="308" VPOS="976" WIDTH="12" HEIGHT="15" WC="0.96" CONTENT="a"/><SP WIDTH="14" VPOS="976" HPOS="320"/>
							<String ID="string_133" HPOS="334" VPOS="966" WIDTH="69" HEIGHT="26" WC="0.96" CONTENT="short"/><SP WIDTH="14" VPOS="966" HPOS="403"/>
							<String ID="string_134" HPOS="417" VPOS="966" WIDTH="90" HEIGHT="34" WC="0.96" CONTENT="supply"/><SP WIDTH="13" VPOS="966" HPOS="507"/>
							<String ID="string_135" HPOS="520" VPOS="967" WIDTH="27" HEIGHT="25" WC="0.96" CONTENT="of"/><SP WIDTH="11" VPOS="967" HPOS="547"/>
							<String ID="string_136" HPOS="558" VPOS="966" WIDTH="81" HEIGHT="26" WC="0.95" CONTENT="wheat"/><SP WIDTH="15" VPOS="966" HPOS="639"/>
							<String ID="string_137" HPOS="654" VPOS="971" WIDTH="24" HEIGHT="21" WC="0.95" CONTENT="at"/><SP WIDTH="14" VPOS="971" HPOS="678"/>
							<String ID="string_138" HPOS="692" VPOS="966" WIDTH="182" HEIGHT="34" WC="0.92" CONTENT="Wednesday&#39;s"/>
						</TextLine>
						<TextLine ID="line_18" HPOS="111" VPOS="1007" WIDTH="762" HEIGHT="34">
							<String ID="string_139" HPOS="111" VPOS="1008" WIDTH="106" HEIGHT="25" WC="0.85" CONTENT="market,"/><SP WIDTH="15" VPOS="1008" HPOS="217"/>
							<String ID="string_140" HPOS="232" VPOS="1008" WIDTH="48" HEIGHT="25" WC="0.96" CONTENT="and"/><SP WIDTH="15" VPOS="1008" HPOS="280"/>
							<String ID="string_141" HPOS="295" VPOS="1008" WIDTH="42" HEIGHT="25" WC="0.96" CONTENT="the"/><SP WIDTH="15" VPOS="1008" HPOS="337"/>
							<String ID="string_142" HPOS="352" VPOS="1008" WIDTH="53" HEIGHT="24" WC="0.96" CONTENT="best"/><SP WIDTH="16" VPOS="1008" HPOS="405"/>
							<String ID="string_143" HPOS="421" VPOS="1007" WIDTH="111" HEIGHT="34" WC="0.96" CONTENT="samples"/><SP WIDTH="14" VPOS="1007" HPOS="532"/>
							<String ID="string_144" HPOS="546" VPOS="1016" WIDTH="66" HEIGHT="17" WC="0.96" CONTENT="were"/><SP WIDTH="14" VPOS="1016" HPOS="612"/>
							<String ID="string_145" HPOS="626" VPOS="1007" WIDTH="94" HEIGHT="33" WC="0.96" CONTENT="readily"/><SP WIDTH="14" VPOS="1007" HPOS="720"/>
							<String ID="string_146" HPOS="734" VPOS="1007" WIDTH="54" HEIGHT="26" WC="0.96" CONTENT="sold"/><SP WIDTH="14" VPOS="1007" HPOS="788"/>
							<String ID="string_147" HPOS="802" VPOS="1013" WIDTH="25" HEIGHT="20" WC="0.96" CONTENT="at"/><SP WIDTH="15" VPOS="1013" HPOS="827"/>
							<String ID="string_148" HPOS="842" VPOS="1016" WIDTH="31" HEIGHT="17" WC="0.96" CONTENT="an"/>
						</TextLine>
						<TextLine ID="line_19" HPOS="111" VPOS="1048" WIDTH="762" HEIGHT="34">
							<String ID="string_149" HPOS="111" VPOS="1048" WIDTH="111" HEIGHT="26" WC="0.96" CONTENT="advance"/><SP WIDTH="13" VPOS="1048" HPOS="222"/>
							<String ID="string_150" HPOS="235" VPOS="1050" WIDTH="28" HEIGHT="24" WC="0.96" CONTENT="of"/><SP WIDTH="11" VPOS="1050" HPOS="263"/>
							<String ID="string_151" HPOS="274" VPOS="1054" WIDTH="50" HEIGHT="19" WC="0.96" CONTENT="two"/><SP WIDTH="12" VPOS="1054" HPOS="324"/>
							<String ID="string_152" HPOS="336" VPOS="1048" WIDTH="116" HEIGHT="34" WC="0.95" CONTENT="shillings"/><SP WIDTH="12" VPOS="1048" HPOS="452"/>
							<String ID="string_153" HPOS="464" VPOS="1048" WIDTH="43" HEIGHT="26" WC="0.96" CONTENT="the"/><SP WIDTH="11" VPOS="1048" HPOS="507"/>
							<String ID="string_154" HPOS="518" VPOS="1053" WIDTH="112" HEIGHT="29" WC="0.96" CONTENT="quarter."/><SP WIDTH="16" VPOS="1053" HPOS="630"/>
							<String ID="string_155" HPOS="646" VPOS="1048" WIDTH="90" HEIGHT="34" WC="0.96" CONTENT="Barley"/><SP WIDTH="12" VPOS="1048" HPOS="736"/>
							<String ID="string_156" HPOS="748" VPOS="1056" WIDTH="54" HEIGHT="18" WC="0.96" CONTENT="was"/><SP WIDTH="11" VPOS="1056" HPOS="802"/>
							<String ID="string_157" HPOS="813" VPOS="1048" WIDTH="60" HEIGHT="27" WC="0.95" CONTENT="dull,"/>
						</TextLine>
						<TextLine ID="line_20" HPOS="111" VPOS="1089" WIDTH="764" HEIGHT="34">
							<String ID="string_158" HPOS="111" VPOS="1089" WIDTH="48" HEIGHT="25" WC="0.96" CONTENT="and"/><SP WIDTH="18" VPOS="1089" HPOS="159"/>
							<String ID="string_159" HPOS="177" VPOS="1095" WIDTH="56" HEIGHT="19" WC="0.96" CONTENT="oats"/><SP WIDTH="18" VPOS="1095" HPOS="233"/>
							<String ID="string_160" HPOS="251" VPOS="1089" WIDTH="139" HEIGHT="26" WC="0.94" CONTENT="unaltered."/><SP WIDTH="18" VPOS="1089" HPOS="390"/>
							<String ID="string_161" HPOS="408" VPOS="1089" WIDTH="80" HEIGHT="26" WC="0.96" CONTENT="Fresh"/><SP WIDTH="16" VPOS="1089" HPOS="488"/>
							<String ID="string_162" HPOS="504" VPOS="1089" WIDTH="85" HEIGHT="26" WC="0.96" CONTENT="butter"/><SP WIDTH="17" VPOS="1089" HPOS="589"/>
							<String ID="string_163" HPOS="606" VPOS="1090" WIDTH="71" HEIGHT="25" WC="0.96" CONTENT="made"/><SP WIDTH="17" VPOS="1090" HPOS="677"/>
							<String ID="string_164" HPOS="694" VPOS="1089" WIDTH="85" HEIGHT="26" WC="0.96" CONTENT="fifteen"/><SP WIDTH="17" VPOS="1089" HPOS="779"/>
							<String ID="string_165" HPOS="796" VPOS="1098" WIDTH="79" HEIGHT="25" WC="0.96" CONTENT="pence"/>
						</TextLine>
					</TextBlock>
				</ComposedBlock>
				<GraphicalElement ID="cblock_5" HPOS="900" VPOS="186" WIDTH="5" HEIGHT="938"></GraphicalElement >
				<ComposedBlock ID="cblock_6" HPOS="926" VPOS="191" WIDTH="763" HEIGHT="108">
					<TextBlock ID="block_7" HPOS="926" VPOS="191" WIDTH="763" HEIGHT="108">
						<TextLine ID="line_21" HPOS="927" VPOS="191" WIDTH="762" HEIGHT="33">
							<String ID="string_166" HPOS="927" VPOS="191" WIDTH="42" HEIGHT="25" WC="0.96" CONTENT="the"/><SP WIDTH="18" VPOS="191" HPOS="969"/>
							<String ID="string_167" HPOS="987" VPOS="192" WIDTH="91" HEIGHT="32" WC="0.92" CONTENT="pound,"/><SP WIDTH="19" VPOS="192" HPOS="1078"/>
							<String ID="string_168" HPOS="1097" VPOS="191" WIDTH="48" HEIGHT="25" WC="0.96" CONTENT="and"/><SP WIDTH="19" VPOS="191" HPOS="1145"/>
							<String ID="string_169" HPOS="1164" VPOS="201" WIDTH="63" HEIGHT="23" WC="0.96" CONTENT="eggs"/><SP WIDTH="18" VPOS="201" HPOS="1227"/>
							<String ID="string_170" HPOS="1245" VPOS="200" WIDTH="65" HEIGHT="17" WC="0.96" CONTENT="were"/><SP WIDTH="18" VPOS="200" HPOS="1310"/>
							<String ID="string_171" HPOS="1328" VPOS="192" WIDTH="93" HEIGHT="24" WC="0.96" CONTENT="offered"/><SP WIDTH="19" VPOS="192" HPOS="1421"/>
							<String ID="string_172" HPOS="1440" VPOS="199" WIDTH="23" HEIGHT="17" WC="0.90" CONTENT="at"/><SP WIDTH="20" VPOS="199" HPOS="1463"/>
							<String ID="string_173" HPOS="1483" VPOS="193" WIDTH="117" HEIGHT="26" WC="0.86" CONTENT="cighteen"/><SP WIDTH="18" VPOS="193" HPOS="1600"/>
							<String ID="string_174" HPOS="1618" VPOS="192" WIDTH="40" HEIGHT="25" WC="0.95" CONTENT="for"/><SP WIDTH="16" VPOS="192" HPOS="1658"/>
							<String ID="string_175" HPOS="1674" VPOS="200" WIDTH="15" HEIGHT="17" WC="0.95" CONTENT="a"/>
						</TextLine>
						<TextLine ID="line_22" HPOS="926" VPOS="232" WIDTH="762" HEIGHT="34">
							<String ID="string_176" HPOS="926" VPOS="232" WIDTH="110" HEIGHT="33" WC="0.93" CONTENT="shilling."/><SP WIDTH="30" VPOS="232" HPOS="1036"/>
							<String ID="string_177" HPOS="1066" VPOS="233" WIDTH="26" HEIGHT="25" WC="0.94" CONTENT="In"/><SP WIDTH="28" VPOS="233" HPOS="1092"/>
							<String ID="string_178" HPOS="1120" VPOS="241" WIDTH="173" HEIGHT="25" WC="0.94" CONTENT="consequence"/><SP WIDTH="27" VPOS="241" HPOS="1293"/>
							<String ID="string_179" HPOS="1320" VPOS="234" WIDTH="28" HEIGHT="23" WC="0.96" CONTENT="of"/><SP WIDTH="25" VPOS="234" HPOS="1348"/>
							<String ID="string_180" HPOS="1373" VPOS="233" WIDTH="42" HEIGHT="25" WC="0.96" CONTENT="the"/><SP WIDTH="28" VPOS="233" HPOS="1415"/>
							<String ID="string_181" HPOS="1443" VPOS="233" WIDTH="113" HEIGHT="25" WC="0.96" CONTENT="weather"/><SP WIDTH="27" VPOS="233" HPOS="1556"/>
							<String ID="string_182" HPOS="1583" VPOS="241" WIDTH="32" HEIGHT="17" WC="0.62" CONTENT="no"/><SP WIDTH="26" VPOS="241" HPOS="1615"/>
							<String ID="string_183" HPOS="1641" VPOS="232" WIDTH="47" HEIGHT="26" WC="0.62" CONTENT="fish"/>
						</TextLine>
						<TextLine ID="line_23" HPOS="926" VPOS="273" WIDTH="304" HEIGHT="26">
							<String ID="string_184" HPOS="926" VPOS="274" WIDTH="130" HEIGHT="25" WC="0.96" CONTENT="whatever"/><SP WIDTH="10" VPOS="274" HPOS="1056"/>
							<String ID="string_185" HPOS="1066" VPOS="282" WIDTH="54" HEIGHT="16" WC="0.96" CONTENT="was"/><SP WIDTH="12" VPOS="282" HPOS="1120"/>
							<String ID="string_186" HPOS="1132" VPOS="273" WIDTH="98" HEIGHT="26" WC="0.95" CONTENT="landed."/>
						</TextLine>
					</TextBlock>
				</ComposedBlock>
				<ComposedBlock ID="cblock_7" HPOS="1100" VPOS="364" WIDTH="415" HEIGHT="28">
					<TextBlock ID="block_8" HPOS="1100" VPOS="364" WIDTH="415" HEIGHT="28">
						<TextLine ID="line_24" HPOS="1100" VPOS="364" WIDTH="415" HEIGHT="28">
							<String ID="string_187" HPOS="1100" VPOS="364" WIDTH="77" HEIGHT="28" WC="0.96" CONTENT="THE"/><SP WIDTH="13" VPOS="364" HPOS="1177"/>
							<String ID="string_188" HPOS="1190" VPOS="364" WIDTH="137" HEIGHT="28" WC="0.95" CONTENT="PUBLIC"/><SP WIDTH="16" VPOS="364" HPOS="1327"/>
							<String ID="string_189" HPOS="1343" VPOS="364" WIDTH="172" HEIGHT="28" WC="0.95" CONTENT="LIBRARY."/>
						</TextLine>
					</TextBlock>
				</ComposedBlock>
				<ComposedBlock ID="cblock_8" HPOS="925" VPOS="410" WIDTH="765" HEIGHT="354">
					<TextBlock ID="block_9" HPOS="925" VPOS="410" WIDTH="765" HEIGHT="354">
						<TextLine ID="line_25" HPOS="962" VPOS="410" WIDTH="728" HEIGHT="34">
							<String ID="string_190" HPOS="962" VPOS="410" WIDTH="55" HEIGHT="26" WC="0.96" CONTENT="The"/><SP WIDTH="17" VPOS="410" HPOS="1017"/>
							<String ID="string_191" HPOS="1034" VPOS="417" WIDTH="142" HEIGHT="19" WC="0.95" CONTENT="committee"/><SP WIDTH="19" VPOS="417" HPOS="1176"/>
							<String ID="string_192" HPOS="1195" VPOS="410" WIDTH="49" HEIGHT="34" WC="0.93" CONTENT="beg"/><SP WIDTH="16" VPOS="410" HPOS="1244"/>
							<String ID="string_193" HPOS="1260" VPOS="416" WIDTH="26" HEIGHT="20" WC="0.96" CONTENT="to"/><SP WIDTH="17" VPOS="416" HPOS="1286"/>
							<String ID="string_194" HPOS="1303" VPOS="419" WIDTH="131" HEIGHT="17" WC="0.95" CONTENT="announce"/><SP WIDTH="19" VPOS="419" HPOS="1434"/>
							<String ID="string_195" HPOS="1453" VPOS="410" WIDTH="50" HEIGHT="25" WC="0.95" CONTENT="that"/><SP WIDTH="23" VPOS="410" HPOS="1503"/>
							<String ID="string_196" HPOS="1526" VPOS="410" WIDTH="41" HEIGHT="26" WC="0.95" CONTENT="the"/><SP WIDTH="18" VPOS="410" HPOS="1567"/>
							<String ID="string_197" HPOS="1585" VPOS="410" WIDTH="105" HEIGHT="34" WC="0.95" CONTENT="reading"/>
						</TextLine>
						<TextLine ID="line_26" HPOS="927" VPOS="451" WIDTH="762" HEIGHT="34">
							<String ID="string_198" HPOS="927" VPOS="460" WIDTH="69" HEIGHT="17" WC="0.96" CONTENT="room"/><SP WIDTH="14" VPOS="460" HPOS="996"/>
							<String ID="string_199" HPOS="1010" VPOS="451" WIDTH="49" HEIGHT="26" WC="0.93" CONTENT="will"/><SP WIDTH="15" VPOS="451" HPOS="1059"/>
							<String ID="string_200" HPOS="1074" VPOS="451" WIDTH="188" HEIGHT="26" WC="0.90" CONTENT="henceforward"/><SP WIDTH="14" VPOS="451" HPOS="1262"/>
							<String ID="string_201" HPOS="1276" VPOS="454" WIDTH="95" HEIGHT="23" WC="0.96" CONTENT="remain"/><SP WIDTH="14" VPOS="454" HPOS="1371"/>
							<String ID="string_202" HPOS="1385" VPOS="460" WIDTH="63" HEIGHT="25" WC="0.96" CONTENT="open"/><SP WIDTH="15" VPOS="460" HPOS="1448"/>
							<String ID="string_203" HPOS="1463" VPOS="451" WIDTH="61" HEIGHT="26" WC="0.96" CONTENT="until"/><SP WIDTH="15" VPOS="451" HPOS="1524"/>
							<String ID="string_204" HPOS="1539" VPOS="453" WIDTH="58" HEIGHT="24" WC="0.96" CONTENT="nine"/><SP WIDTH="12" VPOS="453" HPOS="1597"/>
							<String ID="string_205" HPOS="1609" VPOS="453" WIDTH="24" HEIGHT="24" WC="0.96" CONTENT="in"/><SP WIDTH="13" VPOS="453" HPOS="1633"/>
							<String ID="string_206" HPOS="1646" VPOS="451" WIDTH="43" HEIGHT="26" WC="0.96" CONTENT="the"/>
						</TextLine>
						<TextLine ID="line_27" HPOS="926" VPOS="492" WIDTH="764" HEIGHT="34">
							<String ID="string_207" HPOS="926" VPOS="495" WIDTH="116" HEIGHT="30" WC="0.96" CONTENT="evening."/><SP WIDTH="20" VPOS="495" HPOS="1042"/>
							<String ID="string_208" HPOS="1062" VPOS="492" WIDTH="62" HEIGHT="26" WC="0.95" CONTENT="Two"/><SP WIDTH="18" VPOS="492" HPOS="1124"/>
							<String ID="string_209" HPOS="1142" VPOS="492" WIDTH="114" HEIGHT="26" WC="0.96" CONTENT="hundred"/><SP WIDTH="21" VPOS="492" HPOS="1256"/>
							<String ID="string_210" HPOS="1277" VPOS="492" WIDTH="112" HEIGHT="26" WC="0.96" CONTENT="volumes"/><SP WIDTH="19" VPOS="492" HPOS="1389"/>
							<String ID="string_211" HPOS="1408" VPOS="494" WIDTH="26" HEIGHT="23" WC="0.95" CONTENT="of"/><SP WIDTH="19" VPOS="494" HPOS="1434"/>
							<String ID="string_212" HPOS="1453" VPOS="493" WIDTH="106" HEIGHT="33" WC="0.96" CONTENT="history,"/><SP WIDTH="20" VPOS="493" HPOS="1559"/>
							<String ID="string_213" HPOS="1579" VPOS="501" WIDTH="111" HEIGHT="25" WC="0.96" CONTENT="voyages"/>
						</TextLine>
						<TextLine ID="line_28" HPOS="926" VPOS="533" WIDTH="763" HEIGHT="34">
							<String ID="string_214" HPOS="926" VPOS="533" WIDTH="48" HEIGHT="26" WC="0.96" CONTENT="and"/><SP WIDTH="16" VPOS="533" HPOS="974"/>
							<String ID="string_215" HPOS="990" VPOS="533" WIDTH="99" HEIGHT="26" WC="0.96" CONTENT="natural"/><SP WIDTH="13" VPOS="533" HPOS="1089"/>
							<String ID="string_216" HPOS="1102" VPOS="533" WIDTH="149" HEIGHT="34" WC="0.96" CONTENT="philosophy"/><SP WIDTH="16" VPOS="533" HPOS="1251"/>
							<String ID="string_217" HPOS="1267" VPOS="534" WIDTH="61" HEIGHT="25" WC="0.95" CONTENT="have"/><SP WIDTH="14" VPOS="534" HPOS="1328"/>
							<String ID="string_218" HPOS="1342" VPOS="533" WIDTH="75" HEIGHT="34" WC="0.96" CONTENT="lately"/><SP WIDTH="16" VPOS="533" HPOS="1417"/>
							<String ID="string_219" HPOS="1433" VPOS="534" WIDTH="61" HEIGHT="25" WC="0.96" CONTENT="been"/><SP WIDTH="13" VPOS="534" HPOS="1494"/>
							<String ID="string_220" HPOS="1507" VPOS="533" WIDTH="90" HEIGHT="27" WC="0.96" CONTENT="added,"/><SP WIDTH="15" VPOS="533" HPOS="1597"/>
							<String ID="string_221" HPOS="1612" VPOS="533" WIDTH="48" HEIGHT="26" WC="0.96" CONTENT="and"/><SP WIDTH="15" VPOS="533" HPOS="1660"/>
							<String ID="string_222" HPOS="1675" VPOS="542" WIDTH="14" HEIGHT="17" WC="0.96" CONTENT="a"/>
						</TextLine>
						<TextLine ID="line_29" HPOS="925" VPOS="574" WIDTH="764" HEIGHT="34">
							<String ID="string_223" HPOS="925" VPOS="574" WIDTH="133" HEIGHT="31" WC="0.92" CONTENT="catalogue"/><SP WIDTH="36" VPOS="574" HPOS="1058"/>
							<String ID="string_224" HPOS="1094" VPOS="577" WIDTH="20" HEIGHT="23" WC="0.92" CONTENT="is"/><SP WIDTH="35" VPOS="577" HPOS="1114"/>
							<String ID="string_225" HPOS="1149" VPOS="577" WIDTH="24" HEIGHT="23" WC="0.65" CONTENT="in"/><SP WIDTH="36" VPOS="577" HPOS="1173"/>
							<String ID="string_226" HPOS="1209" VPOS="577" WIDTH="169" HEIGHT="31" WC="0.88" CONTENT="preparation."/><SP WIDTH="37" VPOS="577" HPOS="1378"/>
							<String ID="string_227" HPOS="1415" VPOS="574" WIDTH="55" HEIGHT="26" WC="0.96" CONTENT="The"/><SP WIDTH="34" VPOS="574" HPOS="1470"/>
							<String ID="string_228" HPOS="1504" VPOS="583" WIDTH="91" HEIGHT="25" WC="0.92" CONTENT="person"/><SP WIDTH="37" VPOS="583" HPOS="1595"/>
							<String ID="string_229" HPOS="1632" VPOS="575" WIDTH="57" HEIGHT="25" WC="0.92" CONTENT="who"/>
						</TextLine>
						<TextLine ID="line_30" HPOS="926" VPOS="615" WIDTH="760" HEIGHT="34">
							<String ID="string_230" HPOS="926" VPOS="615" WIDTH="129" HEIGHT="26" WC="0.96" CONTENT="borrowed"/><SP WIDTH="19" VPOS="615" HPOS="1055"/>
							<String ID="string_231" HPOS="1074" VPOS="616" WIDTH="41" HEIGHT="24" WC="0.96" CONTENT="the"/><SP WIDTH="16" VPOS="616" HPOS="1115"/>
							<String ID="string_232" HPOS="1131" VPOS="615" WIDTH="93" HEIGHT="26" WC="0.96" CONTENT="second"/><SP WIDTH="18" VPOS="615" HPOS="1224"/>
							<String ID="string_233" HPOS="1242" VPOS="616" WIDTH="98" HEIGHT="25" WC="0.96" CONTENT="volume"/><SP WIDTH="15" VPOS="616" HPOS="1340"/>
							<String ID="string_234" HPOS="1355" VPOS="616" WIDTH="27" HEIGHT="25" WC="0.96" CONTENT="of"/><SP WIDTH="14" VPOS="616" HPOS="1382"/>
							<String ID="string_235" HPOS="1396" VPOS="615" WIDTH="43" HEIGHT="26" WC="0.96" CONTENT="the"/><SP WIDTH="16" VPOS="615" HPOS="1439"/>
							<String ID="string_236" HPOS="1455" VPOS="615" WIDTH="192" HEIGHT="34" WC="0.95" CONTENT="encyclopaedia"/><SP WIDTH="16" VPOS="615" HPOS="1647"/>
							<String ID="string_237" HPOS="1663" VPOS="620" WIDTH="23" HEIGHT="20" WC="0.95" CONTENT="at"/>
						</TextLine>
						<TextLine ID="line_31" HPOS="926" VPOS="656" WIDTH="763" HEIGHT="34">
							<String ID="string_238" HPOS="926" VPOS="656" WIDTH="144" HEIGHT="26" WC="0.96" CONTENT="Christmas"/><SP WIDTH="22" VPOS="656" HPOS="1070"/>
							<String ID="string_239" HPOS="1092" VPOS="659" WIDTH="22" HEIGHT="23" WC="0.96" CONTENT="is"/><SP WIDTH="22" VPOS="659" HPOS="1114"/>
							<String ID="string_240" HPOS="1136" VPOS="657" WIDTH="162" HEIGHT="33" WC="0.96" CONTENT="respectfully"/><SP WIDTH="24" VPOS="657" HPOS="1298"/>
							<String ID="string_241" HPOS="1322" VPOS="656" WIDTH="127" HEIGHT="26" WC="0.96" CONTENT="reminded"/><SP WIDTH="25" VPOS="656" HPOS="1449"/>
							<String ID="string_242" HPOS="1474" VPOS="656" WIDTH="52" HEIGHT="25" WC="0.95" CONTENT="that"/><SP WIDTH="26" VPOS="656" HPOS="1526"/>
							<String ID="string_243" HPOS="1552" VPOS="656" WIDTH="42" HEIGHT="26" WC="0.95" CONTENT="the"/><SP WIDTH="22" VPOS="656" HPOS="1594"/>
							<String ID="string_244" HPOS="1616" VPOS="656" WIDTH="73" HEIGHT="26" WC="0.96" CONTENT="other"/>
						</TextLine>
						<TextLine ID="line_32" HPOS="926" VPOS="697" WIDTH="764" HEIGHT="33">
							<String ID="string_245" HPOS="926" VPOS="697" WIDTH="159" HEIGHT="26" WC="0.96" CONTENT="subscribers"/><SP WIDTH="16" VPOS="697" HPOS="1085"/>
							<String ID="string_246" HPOS="1101" VPOS="697" WIDTH="63" HEIGHT="26" WC="0.96" CONTENT="have"/><SP WIDTH="15" VPOS="697" HPOS="1164"/>
							<String ID="string_247" HPOS="1179" VPOS="697" WIDTH="63" HEIGHT="26" WC="0.96" CONTENT="been"/><SP WIDTH="18" VPOS="697" HPOS="1242"/>
							<String ID="string_248" HPOS="1260" VPOS="697" WIDTH="91" HEIGHT="26" WC="0.95" CONTENT="unable"/><SP WIDTH="15" VPOS="697" HPOS="1351"/>
							<String ID="string_249" HPOS="1366" VPOS="703" WIDTH="26" HEIGHT="20" WC="0.94" CONTENT="to"/><SP WIDTH="18" VPOS="703" HPOS="1392"/>
							<String ID="string_250" HPOS="1410" VPOS="699" WIDTH="105" HEIGHT="31" WC="0.94" CONTENT="proceed"/><SP WIDTH="18" VPOS="699" HPOS="1515"/>
							<String ID="string_251" HPOS="1533" VPOS="697" WIDTH="96" HEIGHT="33" WC="0.94" CONTENT="beyond"/><SP WIDTH="17" VPOS="697" HPOS="1629"/>
							<String ID="string_252" HPOS="1646" VPOS="697" WIDTH="44" HEIGHT="26" WC="0.96" CONTENT="the"/>
						</TextLine>
						<TextLine ID="line_33" HPOS="927" VPOS="738" WIDTH="113" HEIGHT="26">
							<String ID="string_253" HPOS="927" VPOS="739" WIDTH="73" HEIGHT="25" WC="0.93" CONTENT="letter"/><SP WIDTH="13" VPOS="739" HPOS="1000"/>
							<String ID="string_254" HPOS="1013" VPOS="738" WIDTH="27" HEIGHT="26" WC="0.91" CONTENT="B."/>
						</TextLine>
					</TextBlock>
				</ComposedBlock>
				<ComposedBlock ID="cblock_9" HPOS="926" VPOS="829" WIDTH="764" HEIGHT="202">
					<TextBlock ID="block_10" HPOS="1140" VPOS="829" WIDTH="339" HEIGHT="28">
						<TextLine ID="line_34" HPOS="1140" VPOS="829" WIDTH="339" HEIGHT="28">
							<String ID="string_255" HPOS="1140" VPOS="829" WIDTH="93" HEIGHT="28" WC="0.94" CONTENT="LOST"/><SP WIDTH="13" VPOS="829" HPOS="1233"/>
							<String ID="string_256" HPOS="1246" VPOS="829" WIDTH="80" HEIGHT="28" WC="0.94" CONTENT="AND"/><SP WIDTH="13" VPOS="829" HPOS="1326"/>
							<String ID="string_257" HPOS="1339" VPOS="829" WIDTH="140" HEIGHT="28" WC="0.95" CONTENT="FOUND."/>
						</TextLine>
					</TextBlock>
					<TextBlock ID="block_11" HPOS="926" VPOS="875" WIDTH="764" HEIGHT="156">
						<TextLine ID="line_35" HPOS="964" VPOS="875" WIDTH="726" HEIGHT="34">
							<String ID="string_258" HPOS="964" VPOS="875" WIDTH="94" HEIGHT="26" WC="0.90" CONTENT="Found,"/><SP WIDTH="17" VPOS="875" HPOS="1058"/>
							<String ID="string_259" HPOS="1075" VPOS="884" WIDTH="64" HEIGHT="24" WC="0.95" CONTENT="upon"/><SP WIDTH="17" VPOS="884" HPOS="1139"/>
							<String ID="string_260" HPOS="1156" VPOS="875" WIDTH="42" HEIGHT="26" WC="0.96" CONTENT="the"/><SP WIDTH="15" VPOS="875" HPOS="1198"/>
							<String ID="string_261" HPOS="1213" VPOS="877" WIDTH="56" HEIGHT="24" WC="0.96" CONTENT="roof"/><SP WIDTH="12" VPOS="877" HPOS="1269"/>
							<String ID="string_262" HPOS="1281" VPOS="876" WIDTH="29" HEIGHT="25" WC="0.96" CONTENT="of"/><SP WIDTH="12" VPOS="876" HPOS="1310"/>
							<String ID="string_263" HPOS="1322" VPOS="875" WIDTH="42" HEIGHT="26" WC="0.96" CONTENT="the"/><SP WIDTH="15" VPOS="875" HPOS="1364"/>
							<String ID="string_264" HPOS="1379" VPOS="875" WIDTH="88" HEIGHT="34" WC="0.96" CONTENT="chapel"/><SP WIDTH="15" VPOS="875" HPOS="1467"/>
							<String ID="string_265" HPOS="1482" VPOS="884" WIDTH="31" HEIGHT="17" WC="0.96" CONTENT="on"/><SP WIDTH="19" VPOS="884" HPOS="1513"/>
							<String ID="string_266" HPOS="1532" VPOS="875" WIDTH="158" HEIGHT="33" WC="0.96" CONTENT="Wednesday"/>
						</TextLine>
						<TextLine ID="line_36" HPOS="926" VPOS="916" WIDTH="763" HEIGHT="34">
							<String ID="string_267" HPOS="926" VPOS="919" WIDTH="124" HEIGHT="31" WC="0.91" CONTENT="morning,"/><SP WIDTH="17" VPOS="919" HPOS="1050"/>
							<String ID="string_268" HPOS="1067" VPOS="927" WIDTH="13" HEIGHT="14" WC="0.96" CONTENT="a"/><SP WIDTH="17" VPOS="927" HPOS="1080"/>
							<String ID="string_269" HPOS="1097" VPOS="925" WIDTH="77" HEIGHT="21" WC="0.96" CONTENT="green"/><SP WIDTH="14" VPOS="925" HPOS="1174"/>
							<String ID="string_270" HPOS="1188" VPOS="916" WIDTH="122" HEIGHT="26" WC="0.96" CONTENT="umbrella"/><SP WIDTH="15" VPOS="916" HPOS="1310"/>
							<String ID="string_271" HPOS="1325" VPOS="916" WIDTH="48" HEIGHT="26" WC="0.96" CONTENT="and"/><SP WIDTH="17" VPOS="916" HPOS="1373"/>
							<String ID="string_272" HPOS="1390" VPOS="916" WIDTH="43" HEIGHT="26" WC="0.96" CONTENT="the"/><SP WIDTH="14" VPOS="916" HPOS="1433"/>
							<String ID="string_273" HPOS="1447" VPOS="923" WIDTH="102" HEIGHT="27" WC="0.96" CONTENT="greater"/><SP WIDTH="14" VPOS="923" HPOS="1549"/>
							<String ID="string_274" HPOS="1563" VPOS="921" WIDTH="55" HEIGHT="28" WC="0.96" CONTENT="part"/><SP WIDTH="16" VPOS="921" HPOS="1618"/>
							<String ID="string_275" HPOS="1634" VPOS="917" WIDTH="28" HEIGHT="24" WC="0.96" CONTENT="of"/><SP WIDTH="14" VPOS="917" HPOS="1662"/>
							<String ID="string_276" HPOS="1676" VPOS="927" WIDTH="13" HEIGHT="14" WC="0.96" CONTENT="a"/>
						</TextLine>
						<TextLine ID="line_37" HPOS="926" VPOS="957" WIDTH="762" HEIGHT="34">
							<String ID="string_277" HPOS="926" VPOS="957" WIDTH="151" HEIGHT="26" WC="0.91" CONTENT="hen-house."/><SP WIDTH="14" VPOS="957" HPOS="1077"/>
							<String ID="string_278" HPOS="1091" VPOS="958" WIDTH="53" HEIGHT="25" WC="0.96" CONTENT="The"/><SP WIDTH="12" VPOS="958" HPOS="1144"/>
							<String ID="string_279" HPOS="1156" VPOS="966" WIDTH="101" HEIGHT="17" WC="0.96" CONTENT="owners"/><SP WIDTH="12" VPOS="966" HPOS="1257"/>
							<String ID="string_280" HPOS="1269" VPOS="966" WIDTH="56" HEIGHT="24" WC="0.96" CONTENT="may"/><SP WIDTH="14" VPOS="966" HPOS="1325"/>
							<String ID="string_281" HPOS="1339" VPOS="958" WIDTH="61" HEIGHT="25" WC="0.96" CONTENT="have"/><SP WIDTH="12" VPOS="958" HPOS="1400"/>
							<String ID="string_282" HPOS="1412" VPOS="957" WIDTH="68" HEIGHT="26" WC="0.96" CONTENT="them"/><SP WIDTH="13" VPOS="957" HPOS="1480"/>
							<String ID="string_283" HPOS="1493" VPOS="966" WIDTH="32" HEIGHT="17" WC="0.96" CONTENT="on"/><SP WIDTH="12" VPOS="966" HPOS="1525"/>
							<String ID="string_284" HPOS="1537" VPOS="957" WIDTH="151" HEIGHT="34" WC="0.96" CONTENT="application"/>
						</TextLine>
						<TextLine ID="line_38" HPOS="926" VPOS="998" WIDTH="554" HEIGHT="33">
							<String ID="string_285" HPOS="926" VPOS="1004" WIDTH="26" HEIGHT="19" WC="0.96" CONTENT="to"/><SP WIDTH="12" VPOS="1004" HPOS="952"/>
							<String ID="string_286" HPOS="964" VPOS="999" WIDTH="42" HEIGHT="25" WC="0.96" CONTENT="the"/><SP WIDTH="11" VPOS="999" HPOS="1006"/>
							<String ID="string_287" HPOS="1017" VPOS="1005" WIDTH="98" HEIGHT="19" WC="0.94" CONTENT="sexton."/><SP WIDTH="13" VPOS="1005" HPOS="1115"/>
							<String ID="string_288" HPOS="1128" VPOS="998" WIDTH="48" HEIGHT="26" WC="0.96" CONTENT="and"/><SP WIDTH="13" VPOS="998" HPOS="1176"/>
							<String ID="string_289" HPOS="1189" VPOS="1007" WIDTH="31" HEIGHT="17" WC="0.96" CONTENT="on"/><SP WIDTH="12" VPOS="1007" HPOS="1220"/>
							<String ID="string_290" HPOS="1232" VPOS="998" WIDTH="119" HEIGHT="33" WC="0.96" CONTENT="bringing"/><SP WIDTH="9" VPOS="998" HPOS="1351"/>
							<String ID="string_291" HPOS="1360" VPOS="1008" WIDTH="15" HEIGHT="15" WC="0.96" CONTENT="a"/><SP WIDTH="12" VPOS="1008" HPOS="1375"/>
							<String ID="string_292" HPOS="1387" VPOS="998" WIDTH="93" HEIGHT="26" WC="0.96" CONTENT="ladder."/>
						</TextLine>
					</TextBlock>
				</ComposedBlock>
			</PrintSpace>
		</Page>
	</Layout>
</alto>
