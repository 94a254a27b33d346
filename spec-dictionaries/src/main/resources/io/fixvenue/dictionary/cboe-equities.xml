<?xml version="1.0" encoding="UTF-8"?>
<!--
  Cboe's US Equities FIX 2.9, as BZX and EDGX speak it.

  This is a dictionary of fixvenue, an emulator. No venue published it. QuickFIX engines ignore the attributes
  standing, echo, own, alias, source and note, which say what fixvenue does with each message, tag and value.
-->
<fix type="FIX" major="4" minor="2" servicepack="0">
  <header>
    <field name="BeginString" required="Y"/>
    <field name="BodyLength" required="Y"/>
    <field name="MsgType" required="Y"/>
    <field name="MsgSeqNum" required="Y"/>
    <field name="PossDupFlag" required="N"/>
    <field name="SenderCompID" required="Y"/>
    <field name="SenderSubID" required="N"/>
    <field name="SendingTime" required="Y"/>
    <field name="TargetCompID" required="Y"/>
    <field name="TargetSubID" required="N"/>
    <field name="PossResend" required="N"/>
    <field name="OnBehalfOfCompID" required="N"/>
    <field name="OnBehalfOfSubID" required="N"/>
    <field name="OrigSendingTime" required="N"/>
    <field name="DeliverToCompID" required="N"/>
    <field name="DeliverToSubID" required="N"/>
    <field name="SenderLocationID" required="N"/>
    <field name="TargetLocationID" required="N"/>
    <field name="OnBehalfOfLocationID" required="N"/>
    <field name="DeliverToLocationID" required="N"/>
    <field name="LastMsgSeqNumProcessed" required="N"/>
  </header>
  <trailer>
    <field name="CheckSum" required="Y"/>
  </trailer>
  <messages>
    <message name="Heartbeat" msgtype="0" msgcat="admin" standing="emulated">
      <field name="TestReqID" required="N"/>
    </message>
    <message name="TestRequest" msgtype="1" msgcat="admin" standing="emulated">
      <field name="TestReqID" required="Y"/>
    </message>
    <message name="ResendRequest" msgtype="2" msgcat="admin" standing="emulated">
      <field name="BeginSeqNo" required="Y"/>
      <field name="EndSeqNo" required="Y"/>
    </message>
    <message name="Reject" msgtype="3" msgcat="admin" standing="emulated">
      <field name="RefTagID" required="N"/>
      <field name="SessionRejectReason" required="N"/>
      <field name="RefSeqNum" required="Y"/>
      <field name="Text" required="N"/>
      <field name="RefMsgType" required="N"/>
    </message>
    <message name="SequenceReset" msgtype="4" msgcat="admin" standing="emulated">
      <field name="NewSeqNo" required="Y"/>
      <field name="GapFillFlag" required="N"/>
    </message>
    <message name="Logout" msgtype="5" msgcat="admin" standing="emulated">
      <field name="Text" required="N"/>
    </message>
    <message name="Logon" msgtype="A" msgcat="admin" standing="emulated">
      <field name="RawDataLength" required="N"/>
      <field name="RawData" required="N"/>
      <field name="EncryptMethod" required="Y"/>
      <field name="HeartBtInt" required="Y"/>
      <field name="ResetSeqNumFlag" required="N"/>
      <field name="MaxMessageSize" required="N"/>
      <field name="Username" required="N"/>
      <field name="Password" required="N"/>
      <field name="NextExpectedMsgSeqNum" required="N"/>
    </message>
    <message name="NewOrderSingle" msgtype="D" msgcat="app" standing="emulated">
      <field name="Account" required="N"/>
      <field name="ClOrdID" required="Y"/>
      <field name="ExecInst" required="N"/>
      <field name="HandlInst" required="N"/>
      <field name="OrderQty" required="Y"/>
      <field name="OrdType" required="Y"/>
      <field name="Price" required="N"/>
      <field name="OrderCapacity" required="Y"/>
      <field name="Side" required="Y"/>
      <field name="Symbol" required="Y"/>
      <field name="Text" required="N"/>
      <field name="TimeInForce" required="N"/>
      <field name="TransactTime" required="Y"/>
      <field name="SymbolSfx" required="N"/>
      <field name="StopPx" required="N"/>
      <field name="MinQty" required="N"/>
      <field name="MaxFloor" required="N"/>
      <field name="LocateReqd" required="N"/>
      <field name="ExpireTime" required="N"/>
      <field name="PegDifference" required="N"/>
      <field name="ClearingFirm" required="N"/>
      <field name="ClearingAccount" required="N"/>
      <field name="PreventMatch" required="N"/>
      <field name="RoutingInst" required="N"/>
      <field name="DisplayIndicator" required="N"/>
      <field name="RiskReset" required="N"/>
      <field name="RiskGroupID" required="N"/>
      <field name="ExDestination" required="N"/>
      <field name="LocateBroker" required="N"/>
      <field name="DisplayRange" required="N"/>
      <field name="RouteDeliveryMethod" required="N"/>
      <field name="RoutStrategy" required="N"/>
      <field name="ExtendedExecInst" required="N"/>
      <field name="DiscretionAmount" required="N"/>
      <field name="AttributedQuote" required="N"/>
      <field name="CmcSessions" required="N"/>
    </message>
    <message name="OrderCancelRequest" msgtype="F" msgcat="app" standing="emulated">
      <field name="Account" required="N"/>
      <field name="ClOrdID" required="N"/>
      <field name="OrderID" required="N"/>
      <field name="OrderQty" required="N"/>
      <field name="OrigClOrdID" required="N"/>
      <field name="Side" required="N"/>
      <field name="Symbol" required="N"/>
      <field name="Text" required="N"/>
      <field name="TransactTime" required="N"/>
      <field name="SymbolSfx" required="N"/>
      <field name="ClearingFirm" required="N"/>
      <field name="ClearingAccount" required="N"/>
      <field name="MassCancelID" required="N"/>
      <field name="MassCancelInst" required="N"/>
      <group name="RiskGroupIDCnt" required="N">
        <field name="RiskGroupID" required="N"/>
      </group>
      <field name="MatchingUnit" required="N"/>
    </message>
    <message name="OrderCancelReplaceRequest" msgtype="G" msgcat="app" standing="emulated">
      <field name="Account" required="N"/>
      <field name="ClOrdID" required="Y"/>
      <field name="ExecInst" required="N"/>
      <field name="HandlInst" required="N"/>
      <field name="OrderID" required="N"/>
      <field name="OrderQty" required="Y"/>
      <field name="OrdType" required="N"/>
      <field name="OrigClOrdID" required="Y"/>
      <field name="Price" required="N"/>
      <field name="OrderCapacity" required="N"/>
      <field name="Side" required="N"/>
      <field name="Symbol" required="N"/>
      <field name="Text" required="N"/>
      <field name="TimeInForce" required="N"/>
      <field name="TransactTime" required="Y"/>
      <field name="SymbolSfx" required="N"/>
      <field name="StopPx" required="N"/>
      <field name="MinQty" required="N"/>
      <field name="MaxFloor" required="N"/>
      <field name="LocateReqd" required="N"/>
      <field name="ExpireTime" required="N"/>
      <field name="PegDifference" required="N"/>
      <field name="ClearingFirm" required="N"/>
      <field name="ClearingAccount" required="N"/>
      <field name="PreventMatch" required="N"/>
      <field name="RoutingInst" required="N"/>
      <field name="DisplayIndicator" required="N"/>
      <field name="CancelOrigOnReject" required="N"/>
      <field name="LocateBroker" required="N"/>
    </message>
    <message name="ExecutionReport" msgtype="8" msgcat="app" standing="sent">
      <field name="Account" required="N"/>
      <field name="AvgPx" required="N"/>
      <field name="ClOrdID" required="N"/>
      <field name="CumQty" required="N"/>
      <field name="ExecID" required="N"/>
      <field name="ExecInst" required="N"/>
      <field name="ExecRefID" required="N"/>
      <field name="ExecTransType" required="Y"/>
      <field name="LastPx" required="N"/>
      <field name="LastShares" required="N"/>
      <field name="OrderID" required="N"/>
      <field name="OrderQty" required="N"/>
      <field name="OrdStatus" required="N"/>
      <field name="OrdType" required="N"/>
      <field name="OrigClOrdID" required="N"/>
      <field name="Price" required="N"/>
      <field name="OrderCapacity" required="N"/>
      <field name="Side" required="N"/>
      <field name="Symbol" required="N"/>
      <field name="Text" required="N"/>
      <field name="TimeInForce" required="N"/>
      <field name="TransactTime" required="N"/>
      <field name="SymbolSfx" required="N"/>
      <field name="StopPx" required="N"/>
      <field name="OrdRejReason" required="N"/>
      <field name="ClientID" required="N"/>
      <field name="MinQty" required="N"/>
      <field name="MaxFloor" required="N"/>
      <field name="ExpireTime" required="N"/>
      <field name="ExecType" required="Y"/>
      <field name="LeavesQty" required="N"/>
      <field name="PegDifference" required="N"/>
      <field name="ExecRestatementReason" required="N"/>
      <group name="NoContraBrokers" required="N">
        <field name="ContraBroker" required="N"/>
      </group>
      <field name="ClearingFirm" required="N"/>
      <field name="ClearingAccount" required="N"/>
      <field name="AccessFee" required="N"/>
      <field name="WorkingPrice" required="N"/>
      <field name="DisplayPrice" required="N"/>
      <field name="TradeLiquidityIndicator" required="N"/>
      <field name="FeeCode" required="N"/>
      <field name="SecondaryOrderID" required="N"/>
      <field name="MassCancelID" required="N"/>
      <field name="CancelledOrderCount" required="N"/>
      <field name="ExDestination" required="N"/>
      <field name="LocateBroker" required="N"/>
      <field name="DisplayRange" required="N"/>
      <field name="RouteDeliveryMethod" required="N"/>
      <field name="RoutStrategy" required="N"/>
      <field name="ExtendedExecInst" required="N"/>
      <field name="DiscretionAmount" required="N"/>
      <field name="AttributedQuote" required="N"/>
      <field name="CmcSessions" required="N"/>
      <field name="RoutingInst" required="N"/>
      <field name="DisplayIndicator" required="N"/>
      <field name="PreventMatch" required="N"/>
      <field name="CmcMatchQty" required="N"/>
    </message>
    <message name="OrderCancelReject" msgtype="9" msgcat="app" standing="sent">
      <field name="ClOrdID" required="N"/>
      <field name="OrderID" required="N"/>
      <field name="OrdStatus" required="Y"/>
      <field name="OrigClOrdID" required="N"/>
      <field name="Text" required="N"/>
      <field name="TransactTime" required="N"/>
      <field name="CxlRejReason" required="N"/>
      <field name="ClientID" required="N"/>
      <field name="CxlRejResponseTo" required="Y"/>
      <field name="Account" required="N"/>
      <field name="MassCancelID" required="N"/>
    </message>
    <message name="BusinessMessageReject" msgtype="j" msgcat="app" standing="sent">
      <field name="RefSeqNum" required="N"/>
      <field name="Text" required="N"/>
      <field name="RefMsgType" required="Y"/>
      <field name="BusinessRejectRefID" required="N"/>
      <field name="BusinessRejectReason" required="Y"/>
    </message>
    <message name="TradeCancelCorrect" msgtype="UCC" msgcat="app" standing="sent">
      <field name="Account" required="N"/>
      <field name="ClOrdID" required="Y"/>
      <field name="ExecID" required="Y"/>
      <field name="ExecInst" required="N"/>
      <field name="ExecRefID" required="Y"/>
      <field name="ExecTransType" required="Y"/>
      <field name="LastPx" required="Y"/>
      <field name="LastShares" required="Y"/>
      <field name="OrderID" required="Y"/>
      <field name="OrigTime" required="Y"/>
      <field name="OrderCapacity" required="N"/>
      <field name="Side" required="Y"/>
      <field name="Symbol" required="Y"/>
      <field name="Text" required="N"/>
      <field name="TransactTime" required="Y"/>
      <field name="SymbolSfx" required="N"/>
      <field name="ClientID" required="N"/>
      <field name="ClearingFirm" required="N"/>
      <field name="ClearingAccount" required="N"/>
      <field name="CorrectedPrice" required="N"/>
      <field name="FeeCode" required="N"/>
      <field name="TradeLiquidityIndicator" required="N"/>
    </message>
  </messages>
  <components/>
  <fields>
    <field number="1" name="Account" type="STRING" standing="inert" echo="Y" source="BOE 2.4.55, List of Optional Fields"/>
    <field number="6" name="AvgPx" type="PRICE" standing="sent"/>
    <field number="7" name="BeginSeqNo" type="INT" standing="emulated"/>
    <field number="8" name="BeginString" type="STRING" standing="emulated"/>
    <field number="9" name="BodyLength" type="INT" standing="emulated"/>
    <field number="10" name="CheckSum" type="STRING" standing="emulated"/>
    <field number="11" name="ClOrdID" type="STRING" standing="emulated"/>
    <field number="14" name="CumQty" type="QTY" standing="sent"/>
    <field number="16" name="EndSeqNo" type="INT" standing="emulated"/>
    <field number="17" name="ExecID" type="STRING" standing="sent"/>
    <field number="18" name="ExecInst" type="MULTIPLEVALUESTRING" standing="emulated" echo="Y" source="BOE 2.4.55, List of Optional Fields">
      <value enum="6" description="POST_ONLY" own="Y"/>
      <value enum="f" description="INTERMARKET_SWEEP"/>
      <value enum="M" description="MIDPOINT_PEG"/>
      <value enum="m" description="MIDPOINT_PEG_UNLESS_LOCKED"/>
      <value enum="R" description="PRIMARY_PEG"/>
      <value enum="P" description="MARKET_PEG"/>
      <value enum="L" description="ALTERNATE_MIDPOINT_PEG"/>
      <value enum="Q" description="MARKET_MAKER_PEG" standing="rejected"/>
      <value enum="U" description="SUPPLEMENTAL_PEG" standing="rejected"/>
      <value enum="d" description="MIDPOINT_DISCRETIONARY" standing="rejected" note="It is an order type of EDGX"/>
      <value enum="e" description="MIDPOINT_DISCRETIONARY_WITH_QUOTE_DEPLETION_PROTECTION" standing="rejected" note="It is an order type of EDGX"/>
      <value enum="r" description="LATE" standing="rejected" note="It is for BZX's auctions"/>
      <value enum="o" description="LISTING_MARKET_OPEN" standing="rejected" note="It routes to the listing market's auctions"/>
      <value enum="c" description="LISTING_MARKET_CLOSE" standing="rejected" note="It routes to the listing market's auctions"/>
      <value enum="a" description="LISTING_MARKET_OPEN_AND_CLOSE" standing="rejected" note="It routes to the listing market's auctions"/>
    </field>
    <field number="19" name="ExecRefID" type="STRING" standing="sent"/>
    <field number="20" name="ExecTransType" type="CHAR" standing="sent">
      <value enum="0" description="NEW"/>
      <value enum="1" description="CANCEL"/>
      <value enum="2" description="CORRECT"/>
      <value enum="3" description="STATUS"/>
    </field>
    <field number="21" name="HandlInst" type="CHAR" standing="inert" note="Cboe does not ask for it">
      <value enum="1" description="AUTOMATED_PRIVATE"/>
      <value enum="2" description="AUTOMATED_PUBLIC"/>
      <value enum="3" description="MANUAL"/>
    </field>
    <field number="31" name="LastPx" type="PRICE" standing="sent"/>
    <field number="32" name="LastShares" type="QTY" standing="sent"/>
    <field number="34" name="MsgSeqNum" type="INT" standing="emulated"/>
    <field number="35" name="MsgType" type="STRING" standing="emulated"/>
    <field number="36" name="NewSeqNo" type="INT" standing="emulated"/>
    <field number="37" name="OrderID" type="STRING" standing="emulated"/>
    <field number="38" name="OrderQty" type="QTY" standing="emulated"/>
    <field number="39" name="OrdStatus" type="CHAR" standing="sent">
      <value enum="0" description="NEW"/>
      <value enum="1" description="PARTIALLY_FILLED"/>
      <value enum="2" description="FILLED"/>
      <value enum="4" description="CANCELED"/>
      <value enum="5" description="REPLACED"/>
      <value enum="6" description="PENDING_CANCEL"/>
      <value enum="8" description="REJECTED"/>
      <value enum="A" description="PENDING_NEW" note="Sent only by a stub"/>
      <value enum="E" description="PENDING_REPLACE"/>
    </field>
    <field number="40" name="OrdType" type="CHAR" standing="emulated" source="BOE 2.4.55, List of Optional Fields">
      <value enum="1" description="MARKET"/>
      <value enum="2" description="LIMIT"/>
      <value enum="3" description="STOP"/>
      <value enum="4" description="STOP_LIMIT"/>
      <value enum="P" description="PEGGED"/>
    </field>
    <field number="41" name="OrigClOrdID" type="STRING" standing="emulated"/>
    <field number="42" name="OrigTime" type="UTCTIMESTAMP" standing="sent"/>
    <field number="43" name="PossDupFlag" type="BOOLEAN" standing="emulated"/>
    <field number="44" name="Price" type="PRICE" standing="emulated" source="BOE 2.4.55, List of Optional Fields"/>
    <field number="45" name="RefSeqNum" type="INT" standing="emulated"/>
    <field number="47" name="OrderCapacity" type="CHAR" standing="emulated" echo="Y" source="BOE 2.4.55, List of Optional Fields">
      <value enum="A" description="AGENCY"/>
      <value enum="P" description="PRINCIPAL"/>
      <value enum="R" description="RISKLESS_PRINCIPAL"/>
    </field>
    <field number="49" name="SenderCompID" type="STRING" standing="emulated"/>
    <field number="50" name="SenderSubID" type="STRING" standing="emulated"/>
    <field number="52" name="SendingTime" type="UTCTIMESTAMP" standing="emulated"/>
    <field number="54" name="Side" type="CHAR" standing="emulated" source="BOE 2.4.55, List of Optional Fields">
      <value enum="1" description="BUY"/>
      <value enum="2" description="SELL"/>
      <value enum="5" description="SELL_SHORT"/>
      <value enum="6" description="SELL_SHORT_EXEMPT"/>
      <value enum="7" description="UNDISCLOSED" standing="sent" own="Y" note="Stands in a rejection for a side that was not valid"/>
    </field>
    <field number="55" name="Symbol" type="STRING" standing="emulated" source="BOE 2.4.55, List of Optional Fields"/>
    <field number="56" name="TargetCompID" type="STRING" standing="emulated"/>
    <field number="57" name="TargetSubID" type="STRING" standing="emulated"/>
    <field number="58" name="Text" type="STRING" standing="inert"/>
    <field number="59" name="TimeInForce" type="CHAR" standing="emulated" source="BOE 2.4.55, List of Optional Fields">
      <value enum="0" description="DAY"/>
      <value enum="1" description="GOOD_TILL_CANCEL"/>
      <value enum="3" description="IMMEDIATE_OR_CANCEL"/>
      <value enum="4" description="FILL_OR_KILL"/>
      <value enum="5" description="GOOD_TILL_CROSSING"/>
      <value enum="6" description="GOOD_TILL_DATE"/>
      <value enum="R" description="REGULAR_HOURS_ONLY"/>
      <value enum="2" description="AT_THE_OPEN" standing="rejected" note="It is for BZX's opening auction"/>
      <value enum="7" description="AT_THE_CLOSE" standing="rejected" note="It is for BZX's closing auction and Cboe Market Close"/>
      <value enum="E" description="PRE_MARKET_DAY"/>
      <value enum="X" description="PRE_MARKET_EXTENDED"/>
      <value enum="T" description="PRE_MARKET_TILL_DATE"/>
    </field>
    <field number="60" name="TransactTime" type="UTCTIMESTAMP" standing="inert"/>
    <field number="65" name="SymbolSfx" type="STRING" standing="emulated" echo="Y" source="BOE 2.4.55, List of Optional Fields"/>
    <field number="89" name="Signature" type="DATA" standing="inert"/>
    <field number="90" name="SecureDataLen" type="LENGTH" standing="inert"/>
    <field number="91" name="SecureData" type="DATA" standing="inert"/>
    <field number="93" name="SignatureLength" type="LENGTH" standing="inert"/>
    <field number="95" name="RawDataLength" type="LENGTH" standing="emulated"/>
    <field number="96" name="RawData" type="DATA" standing="emulated"/>
    <field number="97" name="PossResend" type="BOOLEAN" standing="emulated"/>
    <field number="98" name="EncryptMethod" type="INT" standing="emulated">
      <value enum="0" description="NONE"/>
    </field>
    <field number="99" name="StopPx" type="PRICE" standing="emulated" source="BOE 2.4.55, List of Optional Fields"/>
    <field number="100" name="ExDestination" type="EXCHANGE" standing="emulated" source="BOE 2.4.55, List of Optional Fields" note="Read when RoutStrategy is DIRC">
      <value enum="A" description="NYSE_AMERICAN"/>
      <value enum="B" description="NASDAQ_TEXAS"/>
      <value enum="C" description="NYSE_NATIONAL"/>
      <value enum="F" description="TEXAS_STOCK_EXCHANGE"/>
      <value enum="G" description="24X"/>
      <value enum="H" description="MIAX_PEARL"/>
      <value enum="I" description="IEX"/>
      <value enum="J" description="EDGA"/>
      <value enum="K" description="EDGX"/>
      <value enum="L" description="LTSE"/>
      <value enum="M" description="NYSE_TEXAS"/>
      <value enum="N" description="NYSE"/>
      <value enum="P" description="NYSE_ARCA"/>
      <value enum="Q" description="NASDAQ"/>
      <value enum="T" description="INTELLIGENT_CROSS"/>
      <value enum="U" description="MEMX"/>
      <value enum="X" description="NASDAQ_PSX"/>
      <value enum="Y" description="BYX"/>
      <value enum="Z" description="BZX"/>
    </field>
    <field number="102" name="CxlRejReason" type="INT" standing="sent">
      <value enum="0" description="TOO_LATE_TO_CANCEL"/>
      <value enum="1" description="UNKNOWN_ORDER"/>
      <value enum="2" description="VENUE_OPTION"/>
      <value enum="3" description="ALREADY_PENDING"/>
    </field>
    <field number="103" name="OrdRejReason" type="INT" standing="sent">
      <value enum="0" description="VENUE_OPTION"/>
      <value enum="1" description="UNKNOWN_SYMBOL"/>
      <value enum="2" description="EXCHANGE_CLOSED"/>
      <value enum="3" description="ORDER_EXCEEDS_LIMIT"/>
      <value enum="5" description="UNKNOWN_ORDER"/>
      <value enum="6" description="DUPLICATE_ORDER"/>
      <value enum="8" description="STALE_ORDER" note="Never sent by fixvenue"/>
    </field>
    <field number="108" name="HeartBtInt" type="INT" standing="emulated"/>
    <field number="109" name="ClientID" type="STRING" standing="sent"/>
    <field number="110" name="MinQty" type="QTY" standing="emulated" source="BOE 2.4.55, List of Optional Fields"/>
    <field number="111" name="MaxFloor" type="QTY" standing="emulated" source="BOE 2.4.55, List of Optional Fields"/>
    <field number="112" name="TestReqID" type="STRING" standing="emulated"/>
    <field number="114" name="LocateReqd" type="BOOLEAN" standing="emulated" source="BOE 2.4.55, List of Optional Fields"/>
    <field number="115" name="OnBehalfOfCompID" type="STRING" standing="emulated"/>
    <field number="116" name="OnBehalfOfSubID" type="STRING" standing="emulated"/>
    <field number="122" name="OrigSendingTime" type="UTCTIMESTAMP" standing="emulated"/>
    <field number="123" name="GapFillFlag" type="BOOLEAN" standing="emulated"/>
    <field number="126" name="ExpireTime" type="UTCTIMESTAMP" standing="emulated" source="BOE 2.4.55, List of Optional Fields"/>
    <field number="128" name="DeliverToCompID" type="STRING" standing="emulated"/>
    <field number="129" name="DeliverToSubID" type="STRING" standing="emulated"/>
    <field number="141" name="ResetSeqNumFlag" type="BOOLEAN" standing="emulated"/>
    <field number="142" name="SenderLocationID" type="STRING" standing="emulated"/>
    <field number="143" name="TargetLocationID" type="STRING" standing="emulated"/>
    <field number="144" name="OnBehalfOfLocationID" type="STRING" standing="emulated"/>
    <field number="145" name="DeliverToLocationID" type="STRING" standing="emulated"/>
    <field number="150" name="ExecType" type="CHAR" standing="sent">
      <value enum="0" description="NEW"/>
      <value enum="1" description="PARTIAL_FILL"/>
      <value enum="2" description="FILL"/>
      <value enum="4" description="CANCELED"/>
      <value enum="5" description="REPLACED"/>
      <value enum="6" description="PENDING_CANCEL"/>
      <value enum="8" description="REJECTED"/>
      <value enum="A" description="PENDING_NEW" own="Y" note="Sent only by a stub"/>
      <value enum="D" description="RESTATED"/>
      <value enum="E" description="PENDING_REPLACE"/>
      <value enum="M" description="MASS_CANCEL_COMPLETE"/>
    </field>
    <field number="151" name="LeavesQty" type="QTY" standing="sent"/>
    <field number="198" name="SecondaryOrderID" type="STRING" standing="sent" source="BOE 2.4.55, List of Optional Fields" note="The other order of a prevented self-trade"/>
    <field number="211" name="PegDifference" type="PRICEOFFSET" standing="emulated" source="BOE 2.4.55, List of Optional Fields"/>
    <field number="212" name="XmlDataLen" type="LENGTH" standing="inert"/>
    <field number="213" name="XmlData" type="DATA" standing="inert"/>
    <field number="348" name="EncodedIssuerLen" type="LENGTH" standing="inert"/>
    <field number="349" name="EncodedIssuer" type="DATA" standing="inert"/>
    <field number="350" name="EncodedSecurityDescLen" type="LENGTH" standing="inert"/>
    <field number="351" name="EncodedSecurityDesc" type="DATA" standing="inert"/>
    <field number="352" name="EncodedListExecInstLen" type="LENGTH" standing="inert"/>
    <field number="353" name="EncodedListExecInst" type="DATA" standing="inert"/>
    <field number="354" name="EncodedTextLen" type="LENGTH" standing="inert"/>
    <field number="355" name="EncodedText" type="DATA" standing="inert"/>
    <field number="356" name="EncodedSubjectLen" type="LENGTH" standing="inert"/>
    <field number="357" name="EncodedSubject" type="DATA" standing="inert"/>
    <field number="358" name="EncodedHeadlineLen" type="LENGTH" standing="inert"/>
    <field number="359" name="EncodedHeadline" type="DATA" standing="inert"/>
    <field number="360" name="EncodedAllocTextLen" type="LENGTH" standing="inert"/>
    <field number="361" name="EncodedAllocText" type="DATA" standing="inert"/>
    <field number="362" name="EncodedUnderlyingIssuerLen" type="LENGTH" standing="inert"/>
    <field number="363" name="EncodedUnderlyingIssuer" type="DATA" standing="inert"/>
    <field number="364" name="EncodedUnderlyingSecurityDescLen" type="LENGTH" standing="inert"/>
    <field number="365" name="EncodedUnderlyingSecurityDesc" type="DATA" standing="inert"/>
    <field number="369" name="LastMsgSeqNumProcessed" type="INT" standing="emulated"/>
    <field number="371" name="RefTagID" type="INT" standing="emulated"/>
    <field number="372" name="RefMsgType" type="STRING" standing="emulated"/>
    <field number="373" name="SessionRejectReason" type="INT" standing="emulated">
      <value enum="0" description="INVALID_TAG_NUMBER"/>
      <value enum="1" description="REQUIRED_TAG_MISSING"/>
      <value enum="2" description="TAG_NOT_DEFINED_FOR_MESSAGE"/>
      <value enum="3" description="UNDEFINED_TAG"/>
      <value enum="4" description="TAG_WITHOUT_VALUE"/>
      <value enum="5" description="VALUE_IS_INCORRECT"/>
      <value enum="6" description="INCORRECT_DATA_FORMAT"/>
      <value enum="7" description="DECRYPTION_PROBLEM"/>
      <value enum="8" description="SIGNATURE_PROBLEM"/>
      <value enum="9" description="COMP_ID_PROBLEM"/>
      <value enum="10" description="SENDING_TIME_ACCURACY_PROBLEM"/>
      <value enum="11" description="INVALID_MSG_TYPE"/>
    </field>
    <field number="375" name="ContraBroker" type="STRING" standing="sent"/>
    <field number="378" name="ExecRestatementReason" type="STRING" standing="sent" source="BOE 2.4.55, Order Restated" note="The venue may send other values">
      <example enum="3" description="PEG_REPRICED"/>
      <example enum="4" description="STATE_CHANGED"/>
      <example enum="5" description="SIZE_CUT"/>
      <example enum="6" description="SLID_OR_RELOADED"/>
      <example enum="C" description="CBOE_MARKET_CLOSE" note="Never sent by fixvenue"/>
    </field>
    <field number="379" name="BusinessRejectRefID" type="STRING" standing="sent"/>
    <field number="380" name="BusinessRejectReason" type="INT" standing="sent">
      <value enum="0" description="OTHER"/>
      <value enum="1" description="UNKNOWN_ID"/>
      <value enum="2" description="UNKNOWN_SECURITY"/>
      <value enum="3" description="UNSUPPORTED_MESSAGE_TYPE"/>
      <value enum="4" description="APPLICATION_NOT_AVAILABLE"/>
      <value enum="5" description="REQUIRED_FIELD_MISSING"/>
    </field>
    <field number="382" name="NoContraBrokers" type="NUMINGROUP" standing="sent"/>
    <field number="383" name="MaxMessageSize" type="INT" standing="emulated"/>
    <field number="434" name="CxlRejResponseTo" type="CHAR" standing="sent">
      <value enum="1" description="ORDER_CANCEL_REQUEST"/>
      <value enum="2" description="ORDER_CANCEL_REPLACE_REQUEST"/>
    </field>
    <field number="439" name="ClearingFirm" type="STRING" echo="Y" standing="emulated" source="BOE 2.4.55, List of Optional Fields" note="The MPID, as is OnBehalfOfCompID"/>
    <field number="440" name="ClearingAccount" type="STRING" standing="inert" echo="Y" source="BOE 2.4.55, List of Optional Fields"/>
    <field number="445" name="EncodedListStatusTextLen" type="LENGTH" standing="inert"/>
    <field number="446" name="EncodedListStatusText" type="DATA" standing="inert"/>
    <field number="553" name="Username" type="STRING" standing="emulated"/>
    <field number="554" name="Password" type="STRING" standing="emulated"/>
    <field number="789" name="NextExpectedMsgSeqNum" type="INT" standing="emulated"/>
    <field number="5700" name="LocateBroker" type="STRING" standing="inert" source="BOE 2.4.55, List of Optional Fields"/>
    <field number="7692" name="RiskReset" type="STRING" standing="emulated" source="BOE 2.4.55, List of Optional Fields" note="Letters that release lockouts: S, F and C"/>
    <field number="7695" name="MassCancelID" type="STRING" standing="emulated" source="BOE 2.4.55, List of Optional Fields"/>
    <field number="7696" name="CancelledOrderCount" type="INT" standing="sent" source="BOE 2.4.55, List of Optional Fields"/>
    <field number="7698" name="RiskGroupIDCnt" type="NUMINGROUP" standing="emulated" source="BOE 2.4.55, List of Optional Fields"/>
    <field number="7699" name="RiskGroupID" type="INT" standing="emulated" source="BOE 2.4.55, List of Optional Fields" note="From 1 to 65535"/>
    <field number="7700" name="MassCancelInst" type="STRING" standing="emulated" source="BOE 2.4.55, List of Optional Fields" note="Each position has a meaning"/>
    <field number="7928" name="PreventMatch" type="STRING" standing="emulated" alias="SelfTradePrevention" source="BOE 2.4.55, List of Optional Fields" note="An action, a level and an optional group"/>
    <field number="8020" name="DisplayRange" type="QTY" echo="Y" standing="emulated" source="BOE 2.4.55, List of Optional Fields"/>
    <field number="9303" name="RoutingInst" type="STRING" standing="emulated" source="BOE 2.4.55, List of Optional Fields" note="A second character, D or L, allows or forbids dark pools. fixvenue has none">
      <value enum="R" description="ROUTABLE"/>
      <value enum="B" description="BOOK_ONLY"/>
      <value enum="P" description="POST_ONLY"/>
      <value enum="N" description="NON_DISPLAYED_SWAP"/>
      <value enum="S" description="SUPER_AGGRESSIVE"/>
      <value enum="X" description="AGGRESSIVE"/>
      <value enum="K" description="SUPER_AGGRESSIVE_WHEN_ODD_LOT"/>
      <value enum="A" description="POST_TO_AWAY" standing="rejected" note="It posts the rest on an away market"/>
      <value enum="RD" description="ROUTABLE_WITH_DARK"/>
      <value enum="BD" description="BOOK_ONLY_WITH_DARK"/>
      <value enum="PD" description="POST_ONLY_WITH_DARK"/>
      <value enum="ND" description="NON_DISPLAYED_SWAP_WITH_DARK"/>
      <value enum="SD" description="SUPER_AGGRESSIVE_WITH_DARK"/>
      <value enum="XD" description="AGGRESSIVE_WITH_DARK"/>
      <value enum="KD" description="SUPER_AGGRESSIVE_WHEN_ODD_LOT_WITH_DARK"/>
      <value enum="AD" description="POST_TO_AWAY_WITH_DARK" standing="rejected" note="It posts the rest on an away market"/>
      <value enum="RL" description="ROUTABLE_LIT_ONLY"/>
      <value enum="BL" description="BOOK_ONLY_LIT_ONLY"/>
      <value enum="PL" description="POST_ONLY_LIT_ONLY"/>
      <value enum="NL" description="NON_DISPLAYED_SWAP_LIT_ONLY"/>
      <value enum="SL" description="SUPER_AGGRESSIVE_LIT_ONLY"/>
      <value enum="XL" description="AGGRESSIVE_LIT_ONLY"/>
      <value enum="KL" description="SUPER_AGGRESSIVE_WHEN_ODD_LOT_LIT_ONLY"/>
      <value enum="AL" description="POST_TO_AWAY_LIT_ONLY" standing="rejected" note="It posts the rest on an away market"/>
    </field>
    <field number="9350" name="RouteDeliveryMethod" type="STRING" standing="inert" source="BOE 2.4.55, List of Optional Fields" note="Routing always takes the best price first">
      <value enum="RTI" description="ROUTE_TO_IMPROVE"/>
      <value enum="RTF" description="ROUTE_TO_FILL"/>
    </field>
    <field number="9400" name="RoutStrategy" type="STRING" standing="emulated" source="BOE 2.4.55, List of Optional Fields">
      <value enum="ROUT" description="ALL_MARKETS" note="The default"/>
      <value enum="ROUX" description="ALL_LIT_MARKETS"/>
      <value enum="SWPA" description="SWEEP"/>
      <value enum="ROOC" description="LISTING_AUCTIONS_AND_ALL_MARKETS" standing="noted" note="The order routes as ROUT does, and to no auction"/>
      <value enum="ROUC" description="LOW_COST_FIRST" standing="noted" note="The order routes as ROUT does, with no preference for low-cost markets"/>
      <value enum="DIRC" description="DIRECTED" note="Needs ExDestination"/>
      <value enum="ALLB" description="OTHER_CBOE_EXCHANGES"/>
      <value enum="RDOT" description="NYSE_ONLY" note="What is left of a Day order rests here, and not on NYSE"/>
      <value enum="ROUZ" description="DARK_ONLY" note="fixvenue has no dark pools, so the order does not route"/>
      <value enum="TRIM" description="LOW_COST_ONLY" note="BZX only"/>
      <value enum="SLIM" description="BYX_THEN_ALL" note="BZX only"/>
      <value enum="SLIM+" description="BYX_BEFORE_THE_BOOK" standing="noted" note="The order routes as SLIM does, after the venue's own book"/>
      <value enum="ROUD" description="FORMER_ROUD" note="EDGX reads it as ROUZ"/>
      <value enum="ROUQ" description="FORMER_ROUQ" note="EDGX reads it as ROUZ"/>
      <value enum="ROUE" description="FORMER_ROUE" note="EDGX reads it as ROUT"/>
    </field>
    <field number="9416" name="ExtendedExecInst" type="CHAR" echo="Y" alias="ExtExecInst" standing="emulated" source="BOE 2.4.55, List of Optional Fields">
      <value enum="N" description="NONE" standing="inert"/>
      <value enum="R" description="RETAIL"/>
      <value enum="X" description="RETAIL_PRIORITY" note="EDGX only"/>
      <value enum="P" description="RETAIL_PRICE_IMPROVEMENT_ONLY" standing="rejected" note="It is for EDGX's Retail Price Improvement"/>
      <value enum="T" description="RETAIL_PRICE_IMPROVING" standing="rejected" note="It is for EDGX's Retail Price Improvement"/>
    </field>
    <field number="9479" name="DisplayIndicator" type="STRING" standing="emulated" source="BOE 2.4.55, List of Optional Fields">
      <value enum="S" description="SLIDING"/>
      <value enum="V" description="DEFAULT"/>
      <value enum="M" description="MULTIPLE_SLIDING"/>
      <value enum="L" description="LOCK_ONLY"/>
      <value enum="P" description="PRICE_ADJUST"/>
      <value enum="m" description="MULTIPLE_PRICE_ADJUST"/>
      <value enum="R" description="CANCEL_BACK"/>
      <value enum="I" description="HIDDEN"/>
      <value enum="r" description="HIDDEN_CANCEL_BACK"/>
      <value enum="v" description="VISIBLE_PEG" note="For a primary peg"/>
      <value enum="N" description="NO_RESCRAPE_AT_LIMIT" note="For a routable IOC order"/>
    </field>
    <field number="9619" name="CancelOrigOnReject" type="CHAR" standing="emulated" source="BOE 2.4.55, List of Optional Fields">
      <value enum="N" description="LEAVE_ORDER"/>
      <value enum="Y" description="CANCEL_ORDER"/>
    </field>
    <field number="9620" name="CorrectedPrice" type="PRICE" standing="sent"/>
    <field number="9621" name="AccessFee" type="AMT" standing="sent"/>
    <field number="9622" name="DiscretionAmount" type="PRICEOFFSET" echo="Y" standing="emulated" source="BOE 2.4.55, List of Optional Fields"/>
    <field number="9690" name="WorkingPrice" type="PRICE" standing="sent" source="BOE 2.4.55, List of Optional Fields"/>
    <field number="9691" name="DisplayPrice" type="PRICE" standing="sent" source="BOE 2.4.55, List of Optional Fields" alias="InitialDisplayPrice"/>
    <field number="9730" name="TradeLiquidityIndicator" type="STRING" standing="sent" source="BOE 2.4.55, List of Optional Fields" note="The venue may send other values">
      <example enum="A" description="ADDED"/>
      <example enum="R" description="REMOVED"/>
      <example enum="X" description="ROUTED"/>
      <example enum="W" description="WAITING" note="On the acknowledgement of an order that waits for the early or pre-market session"/>
    </field>
    <field number="9732" name="AttributedQuote" type="CHAR" standing="inert" source="BOE 2.4.55, List of Optional Fields" note="No feed here names a firm">
      <value enum="N" description="NOT_ATTRIBUTED"/>
      <value enum="Y" description="ATTRIBUTED_TO_MPID"/>
      <value enum="R" description="ATTRIBUTED_TO_RETAIL"/>
    </field>
    <field number="9882" name="FeeCode" type="STRING" standing="sent" source="BOE 2.4.55, List of Optional Fields" note="The venue may send other values">
      <example enum="V" description="ADDED_TAPE_A"/>
      <example enum="B" description="ADDED_TAPE_B"/>
      <example enum="Y" description="ADDED_TAPE_C"/>
      <example enum="W" description="REMOVED_TAPE_A"/>
      <example enum="BB" description="REMOVED_TAPE_B"/>
      <example enum="N" description="REMOVED_TAPE_C"/>
      <example enum="HV" description="ADDED_HIDDEN_ON_BZX" note="Tape A"/>
      <example enum="HB" description="ADDED_HIDDEN_TAPE_B"/>
      <example enum="HY" description="ADDED_HIDDEN_TAPE_C"/>
      <example enum="HA" description="ADDED_HIDDEN_ON_EDGX"/>
      <example enum="MM" description="ADDED_MIDPOINT"/>
      <example enum="MT" description="REMOVED_MIDPOINT"/>
      <example enum="3" description="ADDED_EXTENDED_HOURS"/>
      <example enum="4" description="ADDED_EXTENDED_HOURS_TAPE_B"/>
      <example enum="6" description="REMOVED_EXTENDED_HOURS"/>
      <example enum="7" description="ROUTED_EXTENDED_HOURS"/>
      <example enum="ZA" description="ADDED_RETAIL"/>
      <example enum="ZR" description="REMOVED_RETAIL"/>
      <example enum="X" description="ROUTED"/>
    </field>
    <field number="25017" name="MatchingUnit" type="INT" standing="emulated" source="BOE 2.4.55, List of Optional Fields" note="fixvenue has one unit, so a value above 1 is rejected as not emulated"/>
    <field number="25020" name="CmcSessions" type="STRING" standing="inert" source="BOE 2.4.55, List of Optional Fields" note="It matters only to Cboe Market Close orders, which are rejected"/>
    <field number="25023" name="CmcMatchQty" type="QTY" standing="sent" source="BOE 2.4.55, List of Optional Fields" note="Never sent by fixvenue"/>
  </fields>
</fix>
