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
							<String ID="string_1" HPOS="494" VPOS="114" WIDTH="577" HEIGHT="115" WC="0.91" CONTENT="Saltmere"/><SP WIDTH="58" VPOS="114" HPOS="1071"/>
							<String ID="string_2" HPOS="1129" VPOS="115" WIDTH="490" HEIGHT="114" WC="0.96" CONTENT="Courier"/>
						</TextLine>
					</TextBlock>
				</ComposedBlock>
				<GraphicalElement ID="cblock_1" HPOS="110" VPOS="308" WIDTH="1581" HEIGHT="13"></GraphicalElement >
				<ComposedBlock ID="cblock_2" HPOS="507" VPOS="338" WIDTH="126" HEIGHT="26">
					<TextBlock ID="block_1" HPOS="507" VPOS="338" WIDTH="126" HEIGHT="26">
						<TextLine ID="line_1" HPOS="507" VPOS="338" WIDTH="126" HEIGHT="26">
							<String ID="string_3" HPOS="507" VPOS="338" WIDTH="48" HEIGHT="26" WC="0.96" CONTENT="No."/><SP WIDTH="16" VPOS="338" HPOS="555"/>
							<String ID="string_4" HPOS="571" VPOS="338" WIDTH="62" HEIGHT="26" WC="0.96" CONTENT="102."/>
						</TextLine>
					</TextBlock>
				</ComposedBlock>
				<ComposedBlock ID="cblock_3" HPOS="695" VPOS="338" WIDTH="374" HEIGHT="27">
					<TextBlock ID="block_2" HPOS="695" VPOS="338" WIDTH="374" HEIGHT="27">
						<TextLine ID="line_2" HPOS="695" VPOS="338" WIDTH="374" HEIGHT="27">
							<String ID="string_5" HPOS="695" VPOS="338" WIDTH="134" HEIGHT="27" WC="0.96" CONTENT="FRIDAY,"/><SP WIDTH="14" VPOS="338" HPOS="829"/>
							<String ID="string_6" HPOS="843" VPOS="338" WIDTH="69" HEIGHT="26" WC="0.96" CONTENT="MAY"/><SP WIDTH="18" VPOS="338" HPOS="912"/>
							<String ID="string_7" HPOS="930" VPOS="339" WIDTH="42" HEIGHT="25" WC="0.96" CONTENT="19,"/><SP WIDTH="16" VPOS="339" HPOS="972"/>
							<String ID="string_8" HPOS="988" VPOS="338" WIDTH="81" HEIGHT="26" WC="0.95" CONTENT="1871."/>
						</TextLine>
					</TextBlock>
				</ComposedBlock>
				<ComposedBlock ID="cblock_4" HPOS="1130" VPOS="338" WIDTH="164" HEIGHT="33">
					<TextBlock ID="block_3" HPOS="1130" VPOS="338" WIDTH="164" HEIGHT="33">
						<TextLine ID="line_3" HPOS="1130" VPOS="338" WIDTH="164" HEIGHT="33">
							<String ID="string_9" HPOS="1130" VPOS="340" WIDTH="54" HEIGHT="24" WC="0.96" CONTENT="One"/><SP WIDTH="16" VPOS="340" HPOS="1184"/>
							<String ID="string_10" HPOS="1200" VPOS="338" WIDTH="94" HEIGHT="33" WC="0.96" CONTENT="Penny."/>
						</TextLine>
					</TextBlock>
				</ComposedBlock>
				<GraphicalElement ID="cblock_5" HPOS="110" VPOS="384" WIDTH="1581" HEIGHT="13"></GraphicalElement >
				<ComposedBlock ID="cblock_6" HPOS="200" VPOS="468" WIDTH="587" HEIGHT="29">
					<TextBlock ID="block_4" HPOS="200" VPOS="468" WIDTH="587" HEIGHT="29">
						<TextLine ID="line_4" HPOS="200" VPOS="468" WIDTH="587" HEIGHT="29">
							<String ID="string_11" HPOS="200" VPOS="468" WIDTH="136" HEIGHT="29" WC="0.95" CONTENT="REPAIR"/><SP WIDTH="14" VPOS="468" HPOS="336"/>
							<String ID="string_12" HPOS="350" VPOS="468" WIDTH="47" HEIGHT="28" WC="0.96" CONTENT="OF"/><SP WIDTH="13" VPOS="468" HPOS="397"/>
							<String ID="string_13" HPOS="410" VPOS="468" WIDTH="77" HEIGHT="28" WC="0.96" CONTENT="THE"/><SP WIDTH="15" VPOS="468" HPOS="487"/>
							<String ID="string_14" HPOS="502" VPOS="468" WIDTH="172" HEIGHT="29" WC="0.96" CONTENT="EASTERN"/><SP WIDTH="17" VPOS="468" HPOS="674"/>
							<String ID="string_15" HPOS="691" VPOS="468" WIDTH="96" HEIGHT="29" WC="0.95" CONTENT="PIER."/>
						</TextLine>
					</TextBlock>
				</ComposedBlock>
				<ComposedBlock ID="cblock_7" HPOS="111" VPOS="514" WIDTH="764" HEIGHT="403">
					<TextBlock ID="block_5" HPOS="111" VPOS="514" WIDTH="764" HEIGHT="280">
						<TextLine ID="line_5" HPOS="148" VPOS="514" WIDTH="727" HEIGHT="33">
							<String ID="string_16" HPOS="148" VPOS="514" WIDTH="54" HEIGHT="26" WC="0.96" CONTENT="The"/><SP WIDTH="19" VPOS="514" HPOS="202"/>
							<String ID="string_17" HPOS="221" VPOS="514" WIDTH="117" HEIGHT="26" WC="0.95" CONTENT="Harbour"/><SP WIDTH="17" VPOS="514" HPOS="338"/>
							<String ID="string_18" HPOS="355" VPOS="515" WIDTH="212" HEIGHT="25" WC="0.96" CONTENT="Commissioners"/><SP WIDTH="19" VPOS="515" HPOS="567"/>
							<String ID="string_19" HPOS="586" VPOS="520" WIDTH="47" HEIGHT="19" WC="0.95" CONTENT="met"/><SP WIDTH="20" VPOS="520" HPOS="633"/>
							<String ID="string_20" HPOS="653" VPOS="524" WIDTH="31" HEIGHT="15" WC="0.95" CONTENT="on"/><SP WIDTH="21" VPOS="524" HPOS="684"/>
							<String ID="string_21" HPOS="705" VPOS="514" WIDTH="124" HEIGHT="33" WC="0.96" CONTENT="Saturday"/><SP WIDTH="19" VPOS="514" HPOS="829"/>
							<String ID="string_22" HPOS="848" VPOS="521" WIDTH="27" HEIGHT="18" WC="0.96" CONTENT="to"/>
						</TextLine>
						<TextLine ID="line_6" HPOS="112" VPOS="555" WIDTH="759" HEIGHT="34">
							<String ID="string_23" HPOS="112" VPOS="557" WIDTH="95" HEIGHT="24" WC="0.96" CONTENT="receive"/><SP WIDTH="17" VPOS="557" HPOS="207"/>
							<String ID="string_24" HPOS="224" VPOS="555" WIDTH="42" HEIGHT="26" WC="0.92" CONTENT="the"/><SP WIDTH="15" VPOS="555" HPOS="266"/>
							<String ID="string_25" HPOS="281" VPOS="556" WIDTH="143" HEIGHT="32" WC="0.62" CONTENT="surveyor&#39;s"/><SP WIDTH="16" VPOS="556" HPOS="424"/>
							<String ID="string_26" HPOS="440" VPOS="562" WIDTH="81" HEIGHT="27" WC="0.96" CONTENT="report"/><SP WIDTH="20" VPOS="562" HPOS="521"/>
							<String ID="string_27" HPOS="541" VPOS="565" WIDTH="65" HEIGHT="23" WC="0.95" CONTENT="upon"/><SP WIDTH="18" VPOS="565" HPOS="606"/>
							<String ID="string_28" HPOS="624" VPOS="556" WIDTH="41" HEIGHT="25" WC="0.96" CONTENT="the"/><SP WIDTH="17" VPOS="556" HPOS="665"/>
							<String ID="string_29" HPOS="682" VPOS="556" WIDTH="49" HEIGHT="25" WC="0.88" CONTENT="late"/><SP WIDTH="16" VPOS="556" HPOS="731"/>
							<String ID="string_30" HPOS="747" VPOS="560" WIDTH="88" HEIGHT="21" WC="0.95" CONTENT="storm."/><SP WIDTH="18" VPOS="560" HPOS="835"/>
							<String ID="string_31" HPOS="853" VPOS="555" WIDTH="18" HEIGHT="25" WC="0.96" CONTENT="It"/>
						</TextLine>
						<TextLine ID="line_7" HPOS="112" VPOS="596" WIDTH="760" HEIGHT="34">
							<String ID="string_32" HPOS="112" VPOS="605" WIDTH="108" HEIGHT="25" WC="0.96" CONTENT="appears"/><SP WIDTH="14" VPOS="605" HPOS="220"/>
							<String ID="string_33" HPOS="234" VPOS="597" WIDTH="53" HEIGHT="25" WC="0.96" CONTENT="that"/><SP WIDTH="17" VPOS="597" HPOS="287"/>
							<String ID="string_34" HPOS="304" VPOS="598" WIDTH="67" HEIGHT="32" WC="0.96" CONTENT="sixty"/><SP WIDTH="15" VPOS="598" HPOS="371"/>
							<String ID="string_35" HPOS="386" VPOS="597" WIDTH="49" HEIGHT="25" WC="0.96" CONTENT="feet"/><SP WIDTH="17" VPOS="597" HPOS="435"/>
							<String ID="string_36" HPOS="452" VPOS="597" WIDTH="27" HEIGHT="25" WC="0.96" CONTENT="of"/><SP WIDTH="14" VPOS="597" HPOS="479"/>
							<String ID="string_37" HPOS="493" VPOS="597" WIDTH="41" HEIGHT="24" WC="0.96" CONTENT="the"/><SP WIDTH="15" VPOS="597" HPOS="534"/>
							<String ID="string_38" HPOS="549" VPOS="603" WIDTH="102" HEIGHT="19" WC="0.95" CONTENT="eastern"/><SP WIDTH="15" VPOS="603" HPOS="651"/>
							<String ID="string_39" HPOS="666" VPOS="599" WIDTH="54" HEIGHT="31" WC="0.96" CONTENT="pier"/><SP WIDTH="14" VPOS="599" HPOS="720"/>
							<String ID="string_40" HPOS="734" VPOS="596" WIDTH="63" HEIGHT="26" WC="0.96" CONTENT="have"/><SP WIDTH="15" VPOS="596" HPOS="797"/>
							<String ID="string_41" HPOS="812" VPOS="597" WIDTH="60" HEIGHT="24" WC="0.96" CONTENT="been"/>
						</TextLine>
						<TextLine ID="line_8" HPOS="112" VPOS="637" WIDTH="762" HEIGHT="34">
							<String ID="string_42" HPOS="112" VPOS="637" WIDTH="173" HEIGHT="27" WC="0.96" CONTENT="undermined,"/><SP WIDTH="11" VPOS="637" HPOS="285"/>
							<String ID="string_43" HPOS="296" VPOS="637" WIDTH="50" HEIGHT="26" WC="0.95" CONTENT="and"/><SP WIDTH="11" VPOS="637" HPOS="346"/>
							<String ID="string_44" HPOS="357" VPOS="637" WIDTH="55" HEIGHT="26" WC="0.95" CONTENT="that"/><SP WIDTH="12" VPOS="637" HPOS="412"/>
							<String ID="string_45" HPOS="424" VPOS="637" WIDTH="43" HEIGHT="26" WC="0.97" CONTENT="the"/><SP WIDTH="11" VPOS="637" HPOS="467"/>
							<String ID="string_46" HPOS="478" VPOS="637" WIDTH="148" HEIGHT="26" WC="0.95" CONTENT="foundation"/><SP WIDTH="13" VPOS="637" HPOS="626"/>
							<String ID="string_47" HPOS="639" VPOS="638" WIDTH="27" HEIGHT="25" WC="0.96" CONTENT="of"/><SP WIDTH="9" VPOS="638" HPOS="666"/>
							<String ID="string_48" HPOS="675" VPOS="637" WIDTH="44" HEIGHT="26" WC="0.96" CONTENT="the"/><SP WIDTH="10" VPOS="637" HPOS="719"/>
							<String ID="string_49" HPOS="729" VPOS="637" WIDTH="145" HEIGHT="34" WC="0.96" CONTENT="lighthouse"/>
						</TextLine>
						<TextLine ID="line_9" HPOS="111" VPOS="678" WIDTH="764" HEIGHT="34">
							<String ID="string_50" HPOS="111" VPOS="681" WIDTH="22" HEIGHT="23" WC="0.95" CONTENT="is"/><SP WIDTH="16" VPOS="681" HPOS="133"/>
							<String ID="string_51" HPOS="149" VPOS="678" WIDTH="110" HEIGHT="34" WC="0.96" CONTENT="exposed"/><SP WIDTH="18" VPOS="678" HPOS="259"/>
							<String ID="string_52" HPOS="277" VPOS="685" WIDTH="23" HEIGHT="19" WC="0.96" CONTENT="at"/><SP WIDTH="21" VPOS="685" HPOS="300"/>
							<String ID="string_53" HPOS="321" VPOS="678" WIDTH="45" HEIGHT="26" WC="0.92" CONTENT="low"/><SP WIDTH="19" VPOS="678" HPOS="366"/>
							<String ID="string_54" HPOS="385" VPOS="684" WIDTH="86" HEIGHT="20" WC="0.95" CONTENT="water."/><SP WIDTH="19" VPOS="684" HPOS="471"/>
							<String ID="string_55" HPOS="490" VPOS="678" WIDTH="55" HEIGHT="26" WC="0.96" CONTENT="The"/><SP WIDTH="18" VPOS="678" HPOS="545"/>
							<String ID="string_56" HPOS="563" VPOS="687" WIDTH="121" HEIGHT="25" WC="0.96" CONTENT="surveyor"/><SP WIDTH="16" VPOS="687" HPOS="684"/>
							<String ID="string_57" HPOS="700" VPOS="679" WIDTH="175" HEIGHT="25" WC="0.96" CONTENT="recommends"/>
						</TextLine>
						<TextLine ID="line_10" HPOS="111" VPOS="719" WIDTH="762" HEIGHT="33">
							<String ID="string_58" HPOS="111" VPOS="719" WIDTH="54" HEIGHT="26" WC="0.95" CONTENT="that"/><SP WIDTH="18" VPOS="719" HPOS="165"/>
							<String ID="string_59" HPOS="183" VPOS="719" WIDTH="41" HEIGHT="26" WC="0.95" CONTENT="the"/><SP WIDTH="16" VPOS="719" HPOS="224"/>
							<String ID="string_60" HPOS="240" VPOS="719" WIDTH="81" HEIGHT="26" WC="0.96" CONTENT="whole"/><SP WIDTH="16" VPOS="719" HPOS="321"/>
							<String ID="string_61" HPOS="337" VPOS="719" WIDTH="30" HEIGHT="25" WC="0.95" CONTENT="be"/><SP WIDTH="16" VPOS="719" HPOS="367"/>
							<String ID="string_62" HPOS="383" VPOS="719" WIDTH="88" HEIGHT="26" WC="0.95" CONTENT="rebuilt"/><SP WIDTH="18" VPOS="719" HPOS="471"/>
							<String ID="string_63" HPOS="489" VPOS="722" WIDTH="23" HEIGHT="23" WC="0.96" CONTENT="in"/><SP WIDTH="17" VPOS="722" HPOS="512"/>
							<String ID="string_64" HPOS="529" VPOS="722" WIDTH="107" HEIGHT="30" WC="0.96" CONTENT="granite,"/><SP WIDTH="15" VPOS="722" HPOS="636"/>
							<String ID="string_65" HPOS="651" VPOS="724" WIDTH="26" HEIGHT="21" WC="0.96" CONTENT="at"/><SP WIDTH="15" VPOS="724" HPOS="677"/>
							<String ID="string_66" HPOS="692" VPOS="728" WIDTH="32" HEIGHT="17" WC="0.96" CONTENT="an"/><SP WIDTH="16" VPOS="728" HPOS="724"/>
							<String ID="string_67" HPOS="740" VPOS="719" WIDTH="133" HEIGHT="26" WC="0.95" CONTENT="estimated"/>
						</TextLine>
						<TextLine ID="line_11" HPOS="111" VPOS="760" WIDTH="464" HEIGHT="34">
							<String ID="string_68" HPOS="111" VPOS="769" WIDTH="110" HEIGHT="24" WC="0.96" CONTENT="expense"/><SP WIDTH="11" VPOS="769" HPOS="221"/>
							<String ID="string_69" HPOS="232" VPOS="761" WIDTH="28" HEIGHT="24" WC="0.96" CONTENT="of"/><SP WIDTH="10" VPOS="761" HPOS="260"/>
							<String ID="string_70" HPOS="270" VPOS="766" WIDTH="49" HEIGHT="19" WC="0.96" CONTENT="two"/><SP WIDTH="11" VPOS="766" HPOS="319"/>
							<String ID="string_71" HPOS="330" VPOS="760" WIDTH="126" HEIGHT="26" WC="0.95" CONTENT="thousand"/><SP WIDTH="13" VPOS="760" HPOS="456"/>
							<String ID="string_72" HPOS="469" VPOS="760" WIDTH="106" HEIGHT="34" WC="0.95" CONTENT="pounds."/>
						</TextLine>
					</TextBlock>
					<TextBlock ID="block_6" HPOS="111" VPOS="801" WIDTH="763" HEIGHT="116">
						<TextLine ID="line_12" HPOS="150" VPOS="801" WIDTH="722" HEIGHT="33">
							<String ID="string_73" HPOS="150" VPOS="803" WIDTH="72" HEIGHT="24" WC="0.96" CONTENT="After"/><SP WIDTH="11" VPOS="803" HPOS="222"/>
							<String ID="string_74" HPOS="233" VPOS="811" WIDTH="14" HEIGHT="16" WC="0.96" CONTENT="a"/><SP WIDTH="11" VPOS="811" HPOS="247"/>
							<String ID="string_75" HPOS="258" VPOS="801" WIDTH="142" HEIGHT="26" WC="0.96" CONTENT="discussion"/><SP WIDTH="12" VPOS="801" HPOS="400"/>
							<String ID="string_76" HPOS="412" VPOS="802" WIDTH="27" HEIGHT="25" WC="0.96" CONTENT="of"/><SP WIDTH="10" VPOS="802" HPOS="439"/>
							<String ID="string_77" HPOS="449" VPOS="802" WIDTH="71" HEIGHT="25" WC="0.96" CONTENT="three"/><SP WIDTH="11" VPOS="802" HPOS="520"/>
							<String ID="string_78" HPOS="531" VPOS="801" WIDTH="78" HEIGHT="26" WC="0.96" CONTENT="hours"/><SP WIDTH="12" VPOS="801" HPOS="609"/>
							<String ID="string_79" HPOS="621" VPOS="804" WIDTH="16" HEIGHT="23" WC="0.96" CONTENT="it"/><SP WIDTH="13" VPOS="804" HPOS="637"/>
							<String ID="string_80" HPOS="650" VPOS="810" WIDTH="54" HEIGHT="17" WC="0.96" CONTENT="was"/><SP WIDTH="10" VPOS="810" HPOS="704"/>
							<String ID="string_81" HPOS="714" VPOS="801" WIDTH="93" HEIGHT="33" WC="0.96" CONTENT="agreed"/><SP WIDTH="13" VPOS="801" HPOS="807"/>
							<String ID="string_82" HPOS="820" VPOS="801" WIDTH="52" HEIGHT="26" WC="0.96" CONTENT="that"/>
						</TextLine>
						<TextLine ID="line_13" HPOS="112" VPOS="842" WIDTH="762" HEIGHT="34">
							<String ID="string_83" HPOS="112" VPOS="843" WIDTH="102" HEIGHT="25" WC="0.96" CONTENT="tenders"/><SP WIDTH="12" VPOS="843" HPOS="214"/>
							<String ID="string_84" HPOS="226" VPOS="843" WIDTH="30" HEIGHT="25" WC="0.96" CONTENT="be"/><SP WIDTH="11" VPOS="843" HPOS="256"/>
							<String ID="string_85" HPOS="267" VPOS="843" WIDTH="104" HEIGHT="26" WC="0.96" CONTENT="invited,"/><SP WIDTH="11" VPOS="843" HPOS="371"/>
							<String ID="string_86" HPOS="382" VPOS="842" WIDTH="48" HEIGHT="26" WC="0.96" CONTENT="and"/><SP WIDTH="13" VPOS="842" HPOS="430"/>
							<String ID="string_87" HPOS="443" VPOS="842" WIDTH="55" HEIGHT="26" WC="0.96" CONTENT="that"/><SP WIDTH="13" VPOS="842" HPOS="498"/>
							<String ID="string_88" HPOS="511" VPOS="844" WIDTH="23" HEIGHT="24" WC="0.96" CONTENT="in"/><SP WIDTH="13" VPOS="844" HPOS="534"/>
							<String ID="string_89" HPOS="547" VPOS="843" WIDTH="41" HEIGHT="25" WC="0.96" CONTENT="the"/><SP WIDTH="13" VPOS="843" HPOS="588"/>
							<String ID="string_90" HPOS="601" VPOS="844" WIDTH="134" HEIGHT="24" WC="0.95" CONTENT="meantime"/><SP WIDTH="12" VPOS="844" HPOS="735"/>
							<String ID="string_91" HPOS="747" VPOS="852" WIDTH="14" HEIGHT="15" WC="0.95" CONTENT="a"/><SP WIDTH="12" VPOS="852" HPOS="761"/>
							<String ID="string_92" HPOS="773" VPOS="852" WIDTH="59" HEIGHT="24" WC="0.95" CONTENT="rope"/><SP WIDTH="13" VPOS="852" HPOS="832"/>
							<String ID="string_93" HPOS="845" VPOS="843" WIDTH="29" HEIGHT="24" WC="0.96" CONTENT="be"/>
						</TextLine>
						<TextLine ID="line_14" HPOS="111" VPOS="883" WIDTH="556" HEIGHT="34">
							<String ID="string_94" HPOS="111" VPOS="883" WIDTH="129" HEIGHT="26" WC="0.96" CONTENT="stretched"/><SP WIDTH="11" VPOS="883" HPOS="240"/>
							<String ID="string_95" HPOS="251" VPOS="892" WIDTH="88" HEIGHT="16" WC="0.96" CONTENT="across"/><SP WIDTH="12" VPOS="892" HPOS="339"/>
							<String ID="string_96" HPOS="351" VPOS="884" WIDTH="41" HEIGHT="25" WC="0.96" CONTENT="the"/><SP WIDTH="12" VPOS="884" HPOS="392"/>
							<String ID="string_97" HPOS="404" VPOS="884" WIDTH="143" HEIGHT="32" WC="0.96" CONTENT="dangerous"/><SP WIDTH="13" VPOS="884" HPOS="547"/>
							<String ID="string_98" HPOS="560" VPOS="886" WIDTH="107" HEIGHT="31" WC="0.95" CONTENT="portion."/>
						</TextLine>
					</TextBlock>
				</ComposedBlock>
				<ComposedBlock ID="cblock_8" HPOS="111" VPOS="974" WIDTH="763" HEIGHT="244">
					<TextBlock ID="block_7" HPOS="213" VPOS="974" WIDTH="560" HEIGHT="29">
						<TextLine ID="line_15" HPOS="213" VPOS="974" WIDTH="560" HEIGHT="29">
							<String ID="string_99" HPOS="213" VPOS="974" WIDTH="178" HEIGHT="29" WC="0.96" CONTENT="HONOURS"/><SP WIDTH="15" VPOS="974" HPOS="391"/>
							<String ID="string_100" HPOS="406" VPOS="974" WIDTH="73" HEIGHT="28" WC="0.95" CONTENT="FOR"/><SP WIDTH="11" VPOS="974" HPOS="479"/>
							<String ID="string_101" HPOS="490" VPOS="974" WIDTH="78" HEIGHT="28" WC="0.95" CONTENT="THE"/><SP WIDTH="15" VPOS="974" HPOS="568"/>
							<String ID="string_102" HPOS="583" VPOS="974" WIDTH="190" HEIGHT="28" WC="0.80" CONTENT="LIFEBOAT."/>
						</TextLine>
					</TextBlock>
					<TextBlock ID="block_8" HPOS="111" VPOS="1020" WIDTH="763" HEIGHT="198">
						<TextLine ID="line_16" HPOS="148" VPOS="1020" WIDTH="726" HEIGHT="34">
							<String ID="string_103" HPOS="148" VPOS="1020" WIDTH="45" HEIGHT="25" WC="0.96" CONTENT="We"/><SP WIDTH="21" VPOS="1020" HPOS="193"/>
							<String ID="string_104" HPOS="214" VPOS="1020" WIDTH="61" HEIGHT="26" WC="0.96" CONTENT="have"/><SP WIDTH="21" VPOS="1020" HPOS="275"/>
							<String ID="string_105" HPOS="296" VPOS="1021" WIDTH="73" HEIGHT="25" WC="0.95" CONTENT="much"/><SP WIDTH="22" VPOS="1021" HPOS="369"/>
							<String ID="string_106" HPOS="391" VPOS="1020" WIDTH="116" HEIGHT="34" WC="0.96" CONTENT="pleasure"/><SP WIDTH="21" VPOS="1020" HPOS="507"/>
							<String ID="string_107" HPOS="528" VPOS="1023" WIDTH="23" HEIGHT="23" WC="0.96" CONTENT="in"/><SP WIDTH="21" VPOS="1023" HPOS="551"/>
							<String ID="string_108" HPOS="572" VPOS="1023" WIDTH="96" HEIGHT="28" WC="0.96" CONTENT="stating"/><SP WIDTH="22" VPOS="1023" HPOS="668"/>
							<String ID="string_109" HPOS="690" VPOS="1021" WIDTH="50" HEIGHT="25" WC="0.94" CONTENT="that"/><SP WIDTH="24" VPOS="1021" HPOS="740"/>
							<String ID="string_110" HPOS="764" VPOS="1031" WIDTH="13" HEIGHT="14" WC="0.52" CONTENT="a"/><SP WIDTH="23" VPOS="1031" HPOS="777"/>
							<String ID="string_111" HPOS="800" VPOS="1021" WIDTH="74" HEIGHT="25" WC="0.52" CONTENT="silver"/>
						</TextLine>
						<TextLine ID="line_17" HPOS="112" VPOS="1061" WIDTH="758" HEIGHT="34">
							<String ID="string_112" HPOS="112" VPOS="1061" WIDTH="81" HEIGHT="26" WC="0.96" CONTENT="medal"/><SP WIDTH="15" VPOS="1061" HPOS="193"/>
							<String ID="string_113" HPOS="208" VPOS="1064" WIDTH="22" HEIGHT="23" WC="0.96" CONTENT="is"/><SP WIDTH="14" VPOS="1064" HPOS="230"/>
							<String ID="string_114" HPOS="244" VPOS="1066" WIDTH="27" HEIGHT="20" WC="0.96" CONTENT="to"/><SP WIDTH="14" VPOS="1066" HPOS="271"/>
							<String ID="string_115" HPOS="285" VPOS="1061" WIDTH="30" HEIGHT="25" WC="0.96" CONTENT="be"/><SP WIDTH="17" VPOS="1061" HPOS="315"/>
							<String ID="string_116" HPOS="332" VPOS="1061" WIDTH="132" HEIGHT="34" WC="0.96" CONTENT="presented"/><SP WIDTH="18" VPOS="1061" HPOS="464"/>
							<String ID="string_117" HPOS="482" VPOS="1066" WIDTH="25" HEIGHT="20" WC="0.96" CONTENT="to"/><SP WIDTH="16" VPOS="1066" HPOS="507"/>
							<String ID="string_118" HPOS="523" VPOS="1061" WIDTH="41" HEIGHT="26" WC="0.93" CONTENT="the"/><SP WIDTH="16" VPOS="1061" HPOS="564"/>
							<String ID="string_119" HPOS="580" VPOS="1064" WIDTH="126" HEIGHT="23" WC="0.92" CONTENT="coxswain"/><SP WIDTH="16" VPOS="1064" HPOS="706"/>
							<String ID="string_120" HPOS="722" VPOS="1063" WIDTH="27" HEIGHT="23" WC="0.96" CONTENT="of"/><SP WIDTH="15" VPOS="1063" HPOS="749"/>
							<String ID="string_121" HPOS="764" VPOS="1062" WIDTH="40" HEIGHT="24" WC="0.93" CONTENT="the"/><SP WIDTH="17" VPOS="1062" HPOS="804"/>
							<String ID="string_122" HPOS="821" VPOS="1061" WIDTH="49" HEIGHT="26" WC="0.88" CONTENT="life-"/>
						</TextLine>
						<TextLine ID="line_18" HPOS="112" VPOS="1102" WIDTH="761" HEIGHT="34">
							<String ID="string_123" HPOS="112" VPOS="1102" WIDTH="67" HEIGHT="28" WC="0.96" CONTENT="boat,"/><SP WIDTH="27" VPOS="1102" HPOS="179"/>
							<String ID="string_124" HPOS="206" VPOS="1102" WIDTH="49" HEIGHT="26" WC="0.96" CONTENT="and"/><SP WIDTH="29" VPOS="1102" HPOS="255"/>
							<String ID="string_125" HPOS="284" VPOS="1108" WIDTH="48" HEIGHT="19" WC="0.95" CONTENT="two"/><SP WIDTH="29" VPOS="1108" HPOS="332"/>
							<String ID="string_126" HPOS="361" VPOS="1103" WIDTH="97" HEIGHT="33" WC="0.94" CONTENT="pounds"/><SP WIDTH="29" VPOS="1103" HPOS="458"/>
							<String ID="string_127" HPOS="487" VPOS="1108" WIDTH="24" HEIGHT="20" WC="0.94" CONTENT="to"/><SP WIDTH="27" VPOS="1108" HPOS="511"/>
							<String ID="string_128" HPOS="538" VPOS="1103" WIDTH="61" HEIGHT="25" WC="0.95" CONTENT="each"/><SP WIDTH="29" VPOS="1103" HPOS="599"/>
							<String ID="string_129" HPOS="628" VPOS="1104" WIDTH="22" HEIGHT="24" WC="0.95" CONTENT="of"/><SP WIDTH="32" VPOS="1104" HPOS="650"/>
							<String ID="string_130" HPOS="682" VPOS="1103" WIDTH="37" HEIGHT="25" WC="0.92" CONTENT="his"/><SP WIDTH="27" VPOS="1103" HPOS="719"/>
							<String ID="string_131" HPOS="746" VPOS="1112" WIDTH="75" HEIGHT="15" WC="0.92" CONTENT="crew."/><SP WIDTH="29" VPOS="1112" HPOS="821"/>
							<String ID="string_132" HPOS="850" VPOS="1105" WIDTH="23" HEIGHT="23" WC="0.94" CONTENT="in"/>
						</TextLine>
						<TextLine ID="line_19" HPOS="111" VPOS="1143" WIDTH="762" HEIGHT="33">
							<String ID="string_133" HPOS="111" VPOS="1143" WIDTH="231" HEIGHT="32" WC="0.95" CONTENT="acknowledgment"/><SP WIDTH="19" VPOS="1143" HPOS="342"/>
							<String ID="string_134" HPOS="361" VPOS="1144" WIDTH="28" HEIGHT="24" WC="0.96" CONTENT="of"/><SP WIDTH="14" VPOS="1144" HPOS="389"/>
							<String ID="string_135" HPOS="403" VPOS="1144" WIDTH="64" HEIGHT="24" WC="0.96" CONTENT="their"/><SP WIDTH="16" VPOS="1144" HPOS="467"/>
							<String ID="string_136" HPOS="483" VPOS="1143" WIDTH="125" HEIGHT="33" WC="0.96" CONTENT="gallantry"/><SP WIDTH="18" VPOS="1143" HPOS="608"/>
							<String ID="string_137" HPOS="626" VPOS="1146" WIDTH="22" HEIGHT="22" WC="0.96" CONTENT="in"/><SP WIDTH="18" VPOS="1146" HPOS="648"/>
							<String ID="string_138" HPOS="666" VPOS="1147" WIDTH="117" HEIGHT="25" WC="0.96" CONTENT="rescuing"/><SP WIDTH="15" VPOS="1147" HPOS="783"/>
							<String ID="string_139" HPOS="798" VPOS="1152" WIDTH="75" HEIGHT="16" WC="0.96" CONTENT="seven"/>
						</TextLine>
						<TextLine ID="line_20" HPOS="112" VPOS="1184" WIDTH="761" HEIGHT="34">
							<String ID="string_140" HPOS="112" VPOS="1193" WIDTH="106" HEIGHT="25" WC="0.96" CONTENT="persons"/><SP WIDTH="18" VPOS="1193" HPOS="218"/>
							<String ID="string_141" HPOS="236" VPOS="1185" WIDTH="64" HEIGHT="25" WC="0.94" CONTENT="from"/><SP WIDTH="20" VPOS="1185" HPOS="300"/>
							<String ID="string_142" HPOS="320" VPOS="1185" WIDTH="42" HEIGHT="25" WC="0.94" CONTENT="the"/><SP WIDTH="18" VPOS="1185" HPOS="362"/>
							<String ID="string_143" HPOS="380" VPOS="1185" WIDTH="132" HEIGHT="25" WC="0.85" CONTENT="schooner."/><SP WIDTH="21" VPOS="1185" HPOS="512"/>
							<String ID="string_144" HPOS="533" VPOS="1184" WIDTH="53" HEIGHT="26" WC="0.96" CONTENT="The"/><SP WIDTH="19" VPOS="1184" HPOS="586"/>
							<String ID="string_145" HPOS="605" VPOS="1192" WIDTH="37" HEIGHT="17" WC="0.94" CONTENT="cat"/><SP WIDTH="23" VPOS="1192" HPOS="642"/>
							<String ID="string_146" HPOS="665" VPOS="1185" WIDTH="45" HEIGHT="25" WC="0.94" CONTENT="has"/><SP WIDTH="19" VPOS="1185" HPOS="710"/>
							<String ID="string_147" HPOS="729" VPOS="1185" WIDTH="111" HEIGHT="25" WC="0.33" CONTENT="declined"/><SP WIDTH="20" VPOS="1185" HPOS="840"/>
							<String ID="string_148" HPOS="860" VPOS="1195" WIDTH="13" HEIGHT="14" WC="0.91" CONTENT="a"/>
						</TextLine>
					</TextBlock>
				</ComposedBlock>
				<GraphicalElement ID="cblock_9" HPOS="899" VPOS="414" WIDTH="7" HEIGHT="807"></GraphicalElement >
				<ComposedBlock ID="cblock_10" HPOS="927" VPOS="418" WIDTH="762" HEIGHT="75">
					<TextBlock ID="block_9" HPOS="927" VPOS="418" WIDTH="762" HEIGHT="75">
						<TextLine ID="line_21" HPOS="927" VPOS="418" WIDTH="762" HEIGHT="34">
							<String ID="string_149" HPOS="927" VPOS="427" WIDTH="108" HEIGHT="25" WC="0.96" CONTENT="passage"/><SP WIDTH="20" VPOS="427" HPOS="1035"/>
							<String ID="string_150" HPOS="1055" VPOS="418" WIDTH="82" HEIGHT="26" WC="0.77" CONTENT="home,"/><SP WIDTH="19" VPOS="418" HPOS="1137"/>
							<String ID="string_151" HPOS="1156" VPOS="418" WIDTH="49" HEIGHT="26" WC="0.96" CONTENT="and"/><SP WIDTH="19" VPOS="418" HPOS="1205"/>
							<String ID="string_152" HPOS="1224" VPOS="418" WIDTH="47" HEIGHT="26" WC="0.94" CONTENT="has"/><SP WIDTH="19" VPOS="418" HPOS="1271"/>
							<String ID="string_153" HPOS="1290" VPOS="418" WIDTH="119" HEIGHT="34" WC="0.96" CONTENT="accepted"/><SP WIDTH="19" VPOS="418" HPOS="1409"/>
							<String ID="string_154" HPOS="1428" VPOS="428" WIDTH="14" HEIGHT="16" WC="0.96" CONTENT="a"/><SP WIDTH="19" VPOS="428" HPOS="1442"/>
							<String ID="string_155" HPOS="1461" VPOS="421" WIDTH="121" HEIGHT="23" WC="0.96" CONTENT="situation"/><SP WIDTH="20" VPOS="421" HPOS="1582"/>
							<String ID="string_156" HPOS="1602" VPOS="424" WIDTH="23" HEIGHT="20" WC="0.92" CONTENT="at"/><SP WIDTH="22" VPOS="424" HPOS="1625"/>
							<String ID="string_157" HPOS="1647" VPOS="419" WIDTH="42" HEIGHT="24" WC="0.92" CONTENT="the"/>
						</TextLine>
						<TextLine ID="line_22" HPOS="927" VPOS="460" WIDTH="102" HEIGHT="33">
							<String ID="string_158" HPOS="927" VPOS="460" WIDTH="102" HEIGHT="33" WC="0.95" CONTENT="bakery."/>
						</TextLine>
					</TextBlock>
				</ComposedBlock>
				<ComposedBlock ID="cblock_11" HPOS="1064" VPOS="550" WIDTH="488" HEIGHT="28">
					<TextBlock ID="block_10" HPOS="1064" VPOS="550" WIDTH="488" HEIGHT="28">
						<TextLine ID="line_23" HPOS="1064" VPOS="550" WIDTH="488" HEIGHT="28">
							<String ID="string_159" HPOS="1064" VPOS="550" WIDTH="183" HEIGHT="28" WC="0.95" CONTENT="SHIPPING"/><SP WIDTH="15" VPOS="550" HPOS="1247"/>
							<String ID="string_160" HPOS="1262" VPOS="550" WIDTH="290" HEIGHT="28" WC="0.95" CONTENT="INTELLIGENCE."/>
						</TextLine>
					</TextBlock>
				</ComposedBlock>
				<ComposedBlock ID="cblock_12" HPOS="926" VPOS="596" WIDTH="763" HEIGHT="198">
					<TextBlock ID="block_11" HPOS="926" VPOS="596" WIDTH="763" HEIGHT="198">
						<TextLine ID="line_24" HPOS="964" VPOS="596" WIDTH="725" HEIGHT="33">
							<String ID="string_161" HPOS="964" VPOS="597" WIDTH="115" HEIGHT="25" WC="0.89" CONTENT="Arrived."/><SP WIDTH="21" VPOS="597" HPOS="1079"/>
							<String ID="string_162" HPOS="1100" VPOS="597" WIDTH="41" HEIGHT="25" WC="0.96" CONTENT="the"/><SP WIDTH="21" VPOS="597" HPOS="1141"/>
							<String ID="string_163" HPOS="1162" VPOS="596" WIDTH="85" HEIGHT="26" WC="0.96" CONTENT="collier"/><SP WIDTH="22" VPOS="596" HPOS="1247"/>
							<String ID="string_164" HPOS="1269" VPOS="596" WIDTH="126" HEIGHT="33" WC="0.70" CONTENT="Industry."/><SP WIDTH="22" VPOS="596" HPOS="1395"/>
							<String ID="string_165" HPOS="1417" VPOS="597" WIDTH="61" HEIGHT="25" WC="0.96" CONTENT="with"/><SP WIDTH="21" VPOS="597" HPOS="1478"/>
							<String ID="string_166" HPOS="1499" VPOS="596" WIDTH="68" HEIGHT="26" WC="0.96" CONTENT="coals"/><SP WIDTH="20" VPOS="596" HPOS="1567"/>
							<String ID="string_167" HPOS="1587" VPOS="596" WIDTH="40" HEIGHT="26" WC="0.96" CONTENT="for"/><SP WIDTH="20" VPOS="596" HPOS="1627"/>
							<String ID="string_168" HPOS="1647" VPOS="596" WIDTH="42" HEIGHT="26" WC="0.96" CONTENT="the"/>
						</TextLine>
						<TextLine ID="line_25" HPOS="927" VPOS="637" WIDTH="761" HEIGHT="34">
							<String ID="string_169" HPOS="927" VPOS="637" WIDTH="139" HEIGHT="32" WC="0.95" CONTENT="gasworks;"/><SP WIDTH="17" VPOS="637" HPOS="1066"/>
							<String ID="string_170" HPOS="1083" VPOS="638" WIDTH="48" HEIGHT="25" WC="0.96" CONTENT="and"/><SP WIDTH="17" VPOS="638" HPOS="1131"/>
							<String ID="string_171" HPOS="1148" VPOS="637" WIDTH="43" HEIGHT="26" WC="0.96" CONTENT="the"/><SP WIDTH="16" VPOS="637" HPOS="1191"/>
							<String ID="string_172" HPOS="1207" VPOS="643" WIDTH="82" HEIGHT="20" WC="0.96" CONTENT="cutter"/><SP WIDTH="19" VPOS="643" HPOS="1289"/>
							<String ID="string_173" HPOS="1308" VPOS="637" WIDTH="161" HEIGHT="27" WC="0.96" CONTENT="Providence,"/><SP WIDTH="16" VPOS="637" HPOS="1469"/>
							<String ID="string_174" HPOS="1485" VPOS="637" WIDTH="61" HEIGHT="26" WC="0.96" CONTENT="with"/><SP WIDTH="18" VPOS="637" HPOS="1546"/>
							<String ID="string_175" HPOS="1564" VPOS="646" WIDTH="59" HEIGHT="25" WC="0.96" CONTENT="rope"/><SP WIDTH="17" VPOS="646" HPOS="1623"/>
							<String ID="string_176" HPOS="1640" VPOS="638" WIDTH="48" HEIGHT="25" WC="0.96" CONTENT="and"/>
						</TextLine>
						<TextLine ID="line_26" HPOS="926" VPOS="678" WIDTH="763" HEIGHT="33">
							<String ID="string_177" HPOS="926" VPOS="687" WIDTH="101" HEIGHT="17" WC="0.93" CONTENT="canvas."/><SP WIDTH="22" VPOS="687" HPOS="1027"/>
							<String ID="string_178" HPOS="1049" VPOS="679" WIDTH="92" HEIGHT="25" WC="0.92" CONTENT="Sailed,"/><SP WIDTH="19" VPOS="679" HPOS="1141"/>
							<String ID="string_179" HPOS="1160" VPOS="678" WIDTH="43" HEIGHT="26" WC="0.95" CONTENT="the"/><SP WIDTH="20" VPOS="678" HPOS="1203"/>
							<String ID="string_180" HPOS="1223" VPOS="678" WIDTH="55" HEIGHT="33" WC="0.95" CONTENT="brig"/><SP WIDTH="18" VPOS="678" HPOS="1278"/>
							<String ID="string_181" HPOS="1296" VPOS="679" WIDTH="152" HEIGHT="27" WC="0.95" CONTENT="Constance,"/><SP WIDTH="20" VPOS="679" HPOS="1448"/>
							<String ID="string_182" HPOS="1468" VPOS="678" WIDTH="60" HEIGHT="26" WC="0.96" CONTENT="with"/><SP WIDTH="20" VPOS="678" HPOS="1528"/>
							<String ID="string_183" HPOS="1548" VPOS="679" WIDTH="73" HEIGHT="25" WC="0.76" CONTENT="wool;"/><SP WIDTH="19" VPOS="679" HPOS="1621"/>
							<String ID="string_184" HPOS="1640" VPOS="678" WIDTH="49" HEIGHT="26" WC="0.96" CONTENT="and"/>
						</TextLine>
						<TextLine ID="line_27" HPOS="926" VPOS="719" WIDTH="760" HEIGHT="34">
							<String ID="string_185" HPOS="926" VPOS="720" WIDTH="43" HEIGHT="25" WC="0.96" CONTENT="the"/><SP WIDTH="20" VPOS="720" HPOS="969"/>
							<String ID="string_186" HPOS="989" VPOS="727" WIDTH="110" HEIGHT="18" WC="0.96" CONTENT="steamer"/><SP WIDTH="22" VPOS="727" HPOS="1099"/>
							<String ID="string_187" HPOS="1121" VPOS="719" WIDTH="191" HEIGHT="26" WC="0.93" CONTENT="Perseverance,"/><SP WIDTH="22" VPOS="719" HPOS="1312"/>
							<String ID="string_188" HPOS="1334" VPOS="719" WIDTH="153" HEIGHT="34" WC="0.85" CONTENT="punctually,"/><SP WIDTH="21" VPOS="719" HPOS="1487"/>
							<String ID="string_189" HPOS="1508" VPOS="725" WIDTH="27" HEIGHT="19" WC="0.96" CONTENT="to"/><SP WIDTH="20" VPOS="725" HPOS="1535"/>
							<String ID="string_190" HPOS="1555" VPOS="720" WIDTH="42" HEIGHT="25" WC="0.96" CONTENT="the"/><SP WIDTH="21" VPOS="720" HPOS="1597"/>
							<String ID="string_191" HPOS="1618" VPOS="726" WIDTH="68" HEIGHT="26" WC="0.96" CONTENT="great"/>
						</TextLine>
						<TextLine ID="line_28" HPOS="926" VPOS="760" WIDTH="513" HEIGHT="34">
							<String ID="string_192" HPOS="926" VPOS="762" WIDTH="194" HEIGHT="24" WC="0.95" CONTENT="inconvenience"/><SP WIDTH="11" VPOS="762" HPOS="1120"/>
							<String ID="string_193" HPOS="1131" VPOS="761" WIDTH="27" HEIGHT="25" WC="0.96" CONTENT="of"/><SP WIDTH="9" VPOS="761" HPOS="1158"/>
							<String ID="string_194" HPOS="1167" VPOS="760" WIDTH="97" HEIGHT="26" WC="0.96" CONTENT="several"/><SP WIDTH="13" VPOS="760" HPOS="1264"/>
							<String ID="string_195" HPOS="1277" VPOS="769" WIDTH="162" HEIGHT="25" WC="0.93" CONTENT="passengers."/>
						</TextLine>
					</TextBlock>
				</ComposedBlock>
				<ComposedBlock ID="cblock_13" HPOS="926" VPOS="851" WIDTH="766" HEIGHT="285">
					<TextBlock ID="block_12" HPOS="1182" VPOS="851" WIDTH="253" HEIGHT="29">
						<TextLine ID="line_29" HPOS="1182" VPOS="851" WIDTH="253" HEIGHT="29">
							<String ID="string_196" HPOS="1182" VPOS="851" WIDTH="253" HEIGHT="29" WC="0.92" CONTENT="MARMALADE."/>
						</TextLine>
					</TextBlock>
					<TextBlock ID="block_13" HPOS="926" VPOS="897" WIDTH="766" HEIGHT="239">
						<TextLine ID="line_30" HPOS="963" VPOS="897" WIDTH="727" HEIGHT="34">
							<String ID="string_197" HPOS="963" VPOS="898" WIDTH="55" HEIGHT="25" WC="0.96" CONTENT="The"/><SP WIDTH="17" VPOS="898" HPOS="1018"/>
							<String ID="string_198" HPOS="1035" VPOS="906" WIDTH="103" HEIGHT="24" WC="0.96" CONTENT="grocers"/><SP WIDTH="17" VPOS="906" HPOS="1138"/>
							<String ID="string_199" HPOS="1155" VPOS="899" WIDTH="27" HEIGHT="24" WC="0.96" CONTENT="of"/><SP WIDTH="17" VPOS="899" HPOS="1182"/>
							<String ID="string_200" HPOS="1199" VPOS="898" WIDTH="41" HEIGHT="24" WC="0.96" CONTENT="the"/><SP WIDTH="19" VPOS="898" HPOS="1240"/>
							<String ID="string_201" HPOS="1259" VPOS="903" WIDTH="67" HEIGHT="20" WC="0.96" CONTENT="town"/><SP WIDTH="18" VPOS="903" HPOS="1326"/>
							<String ID="string_202" HPOS="1344" VPOS="904" WIDTH="83" HEIGHT="27" WC="0.96" CONTENT="report"/><SP WIDTH="20" VPOS="904" HPOS="1427"/>
							<String ID="string_203" HPOS="1447" VPOS="906" WIDTH="31" HEIGHT="16" WC="0.96" CONTENT="an"/><SP WIDTH="18" VPOS="906" HPOS="1478"/>
							<String ID="string_204" HPOS="1496" VPOS="897" WIDTH="194" HEIGHT="34" WC="0.96" CONTENT="extraordinary"/>
						</TextLine>
						<TextLine ID="line_31" HPOS="926" VPOS="938" WIDTH="764" HEIGHT="33">
							<String ID="string_205" HPOS="926" VPOS="938" WIDTH="107" HEIGHT="26" WC="0.96" CONTENT="demand"/><SP WIDTH="34" VPOS="938" HPOS="1033"/>
							<String ID="string_206" HPOS="1067" VPOS="938" WIDTH="40" HEIGHT="26" WC="0.95" CONTENT="for"/><SP WIDTH="32" VPOS="938" HPOS="1107"/>
							<String ID="string_207" HPOS="1139" VPOS="947" WIDTH="78" HEIGHT="21" WC="0.95" CONTENT="sugar"/><SP WIDTH="32" VPOS="947" HPOS="1217"/>
							<String ID="string_208" HPOS="1249" VPOS="938" WIDTH="48" HEIGHT="26" WC="0.92" CONTENT="and"/><SP WIDTH="33" VPOS="938" HPOS="1297"/>
							<String ID="string_209" HPOS="1330" VPOS="938" WIDTH="176" HEIGHT="26" WC="0.92" CONTENT="earthenware"/><SP WIDTH="30" VPOS="938" HPOS="1506"/>
							<String ID="string_210" HPOS="1536" VPOS="941" WIDTH="64" HEIGHT="30" WC="0.94" CONTENT="jars."/><SP WIDTH="34" VPOS="941" HPOS="1600"/>
							<String ID="string_211" HPOS="1634" VPOS="938" WIDTH="56" HEIGHT="26" WC="0.96" CONTENT="The"/>
						</TextLine>
						<TextLine ID="line_32" HPOS="929" VPOS="979" WIDTH="761" HEIGHT="33">
							<String ID="string_212" HPOS="929" VPOS="980" WIDTH="117" HEIGHT="25" WC="0.96" CONTENT="Receiver"/><SP WIDTH="19" VPOS="980" HPOS="1046"/>
							<String ID="string_213" HPOS="1065" VPOS="980" WIDTH="28" HEIGHT="25" WC="0.96" CONTENT="of"/><SP WIDTH="17" VPOS="980" HPOS="1093"/>
							<String ID="string_214" HPOS="1110" VPOS="979" WIDTH="90" HEIGHT="26" WC="0.96" CONTENT="Wreck"/><SP WIDTH="21" VPOS="979" HPOS="1200"/>
							<String ID="string_215" HPOS="1221" VPOS="980" WIDTH="96" HEIGHT="25" WC="0.95" CONTENT="desires"/><SP WIDTH="20" VPOS="980" HPOS="1317"/>
							<String ID="string_216" HPOS="1337" VPOS="988" WIDTH="30" HEIGHT="17" WC="0.96" CONTENT="us"/><SP WIDTH="19" VPOS="988" HPOS="1367"/>
							<String ID="string_217" HPOS="1386" VPOS="984" WIDTH="26" HEIGHT="20" WC="0.96" CONTENT="to"/><SP WIDTH="18" VPOS="984" HPOS="1412"/>
							<String ID="string_218" HPOS="1430" VPOS="979" WIDTH="96" HEIGHT="26" WC="0.96" CONTENT="remind"/><SP WIDTH="21" VPOS="979" HPOS="1526"/>
							<String ID="string_219" HPOS="1547" VPOS="980" WIDTH="41" HEIGHT="25" WC="0.96" CONTENT="the"/><SP WIDTH="20" VPOS="980" HPOS="1588"/>
							<String ID="string_220" HPOS="1608" VPOS="980" WIDTH="82" HEIGHT="32" WC="0.78" CONTENT="public"/>
						</TextLine>
						<TextLine ID="line_33" HPOS="927" VPOS="1020" WIDTH="765" HEIGHT="34">
							<String ID="string_221" HPOS="927" VPOS="1021" WIDTH="51" HEIGHT="25" WC="0.96" CONTENT="that"/><SP WIDTH="18" VPOS="1021" HPOS="978"/>
							<String ID="string_222" HPOS="996" VPOS="1029" WIDTH="110" HEIGHT="23" WC="0.96" CONTENT="oranges"/><SP WIDTH="13" VPOS="1029" HPOS="1106"/>
							<String ID="string_223" HPOS="1119" VPOS="1026" WIDTH="52" HEIGHT="20" WC="0.96" CONTENT="cast"/><SP WIDTH="18" VPOS="1026" HPOS="1171"/>
							<String ID="string_224" HPOS="1189" VPOS="1029" WIDTH="64" HEIGHT="25" WC="0.96" CONTENT="upon"/><SP WIDTH="17" VPOS="1029" HPOS="1253"/>
							<String ID="string_225" HPOS="1270" VPOS="1021" WIDTH="42" HEIGHT="25" WC="0.96" CONTENT="the"/><SP WIDTH="15" VPOS="1021" HPOS="1312"/>
							<String ID="string_226" HPOS="1327" VPOS="1020" WIDTH="74" HEIGHT="25" WC="0.96" CONTENT="shore"/><SP WIDTH="15" VPOS="1020" HPOS="1401"/>
							<String ID="string_227" HPOS="1416" VPOS="1029" WIDTH="43" HEIGHT="17" WC="0.96" CONTENT="are"/><SP WIDTH="14" VPOS="1029" HPOS="1459"/>
							<String ID="string_228" HPOS="1473" VPOS="1020" WIDTH="43" HEIGHT="26" WC="0.96" CONTENT="the"/><SP WIDTH="14" VPOS="1020" HPOS="1516"/>
							<String ID="string_229" HPOS="1530" VPOS="1026" WIDTH="118" HEIGHT="28" WC="0.96" CONTENT="property"/><SP WIDTH="16" VPOS="1026" HPOS="1648"/>
							<String ID="string_230" HPOS="1664" VPOS="1021" WIDTH="28" HEIGHT="25" WC="0.96" CONTENT="of"/>
						</TextLine>
						<TextLine ID="line_34" HPOS="927" VPOS="1061" WIDTH="762" HEIGHT="33">
							<String ID="string_231" HPOS="927" VPOS="1062" WIDTH="42" HEIGHT="25" WC="0.96" CONTENT="the"/><SP WIDTH="17" VPOS="1062" HPOS="969"/>
							<String ID="string_232" HPOS="986" VPOS="1062" WIDTH="189" HEIGHT="25" WC="0.95" CONTENT="underwriters."/><SP WIDTH="21" VPOS="1062" HPOS="1175"/>
							<String ID="string_233" HPOS="1196" VPOS="1061" WIDTH="36" HEIGHT="26" WC="0.96" CONTENT="He"/><SP WIDTH="16" VPOS="1061" HPOS="1232"/>
							<String ID="string_234" HPOS="1248" VPOS="1061" WIDTH="195" HEIGHT="33" WC="0.96" CONTENT="acknowledges"/><SP WIDTH="15" VPOS="1061" HPOS="1443"/>
							<String ID="string_235" HPOS="1458" VPOS="1061" WIDTH="61" HEIGHT="26" WC="0.96" CONTENT="with"/><SP WIDTH="19" VPOS="1061" HPOS="1519"/>
							<String ID="string_236" HPOS="1538" VPOS="1061" WIDTH="93" HEIGHT="26" WC="0.96" CONTENT="thanks"/><SP WIDTH="15" VPOS="1061" HPOS="1631"/>
							<String ID="string_237" HPOS="1646" VPOS="1061" WIDTH="43" HEIGHT="26" WC="0.96" CONTENT="the"/>
						</TextLine>
						<TextLine ID="line_35" HPOS="926" VPOS="1102" WIDTH="502" HEIGHT="34">
							<String ID="string_238" HPOS="926" VPOS="1102" WIDTH="85" HEIGHT="25" WC="0.96" CONTENT="eleven"/><SP WIDTH="13" VPOS="1102" HPOS="1011"/>
							<String ID="string_239" HPOS="1024" VPOS="1108" WIDTH="56" HEIGHT="28" WC="0.96" CONTENT="pots"/><SP WIDTH="12" VPOS="1108" HPOS="1080"/>
							<String ID="string_240" HPOS="1092" VPOS="1102" WIDTH="102" HEIGHT="34" WC="0.96" CONTENT="already"/><SP WIDTH="12" VPOS="1102" HPOS="1194"/>
							<String ID="string_241" HPOS="1206" VPOS="1103" WIDTH="44" HEIGHT="25" WC="0.95" CONTENT="left"/><SP WIDTH="11" VPOS="1103" HPOS="1250"/>
							<String ID="string_242" HPOS="1261" VPOS="1107" WIDTH="25" HEIGHT="21" WC="0.96" CONTENT="at"/><SP WIDTH="13" VPOS="1107" HPOS="1286"/>
							<String ID="string_243" HPOS="1299" VPOS="1102" WIDTH="40" HEIGHT="26" WC="0.96" CONTENT="his"/><SP WIDTH="10" VPOS="1102" HPOS="1339"/>
							<String ID="string_244" HPOS="1349" VPOS="1103" WIDTH="79" HEIGHT="25" WC="0.96" CONTENT="office."/>
						</TextLine>
					</TextBlock>
				</ComposedBlock>
			</PrintSpace>
		</Page>
	</Layout>
</alto>
