<?xml version="1.0" encoding="UTF-8"?>
<!--
  IEX's FIX specification 2.91.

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
    <message name="NewOrderSingle" msgtype="D" msgcat="app" standing="emulated" source="FIX 2.91, p.21">
      <field name="Account" required="N"/>
      <field name="ClOrdID" required="Y"/>
      <field name="ExecInst" required="Y"/>
      <field name="HandlInst" required="N"/>
      <field name="OrderQty" required="Y"/>
      <field name="OrdType" required="Y"/>
      <field name="Price" required="N"/>
      <field name="OrderCapacity" required="N"/>
      <field name="Side" required="Y"/>
      <field name="Symbol" required="Y"/>
      <field name="Text" required="N"/>
      <field name="TimeInForce" required="Y"/>
      <field name="TransactTime" required="Y"/>
      <field name="SymbolSfx" required="N"/>
      <field name="MinQty" required="N"/>
      <field name="MaxFloor" required="N"/>
      <field name="LocateReqd" required="N"/>
      <field name="ExpireTime" required="N"/>
      <field name="PegDifference" required="N"/>
      <field name="ClearingFirm" required="N"/>
      <field name="ClearingAccount" required="N"/>
      <field name="PegMoveType" required="N"/>
      <field name="AIQ" required="N"/>
      <field name="ExtendedExecInst" required="N"/>
      <field name="TradeNow" required="N"/>
      <field name="CancelInsteadOfSliding" required="N"/>
      <field name="DisplayRange" required="N"/>
      <field name="InvestorID" required="N"/>
      <field name="MinQtyInstruction" required="N"/>
    </message>
    <message name="OrderCancelRequest" msgtype="F" msgcat="app" standing="emulated" source="FIX 2.91, p.77">
      <field name="Account" required="N"/>
      <field name="ClOrdID" required="Y"/>
      <field name="OrderID" required="N"/>
      <field name="OrderQty" required="Y"/>
      <field name="OrigClOrdID" required="Y"/>
      <field name="Side" required="Y"/>
      <field name="Symbol" required="Y"/>
      <field name="Text" required="N"/>
      <field name="TransactTime" required="Y"/>
      <field name="SymbolSfx" required="N"/>
    </message>
    <message name="OrderCancelReplaceRequest" msgtype="G" msgcat="app" standing="emulated" source="FIX 2.91, p.75">
      <field name="Account" required="N"/>
      <field name="ClOrdID" required="Y"/>
      <field name="ExecInst" required="Y"/>
      <field name="HandlInst" required="N"/>
      <field name="OrderID" required="N"/>
      <field name="OrderQty" required="Y"/>
      <field name="OrdType" required="Y"/>
      <field name="OrigClOrdID" required="Y"/>
      <field name="Price" required="N"/>
      <field name="OrderCapacity" required="N"/>
      <field name="Side" required="Y"/>
      <field name="Symbol" required="Y"/>
      <field name="Text" required="N"/>
      <field name="TimeInForce" required="Y"/>
      <field name="TransactTime" required="Y"/>
      <field name="SymbolSfx" required="N"/>
      <field name="MinQty" required="N"/>
      <field name="MaxFloor" required="N"/>
      <field name="LocateReqd" required="N"/>
      <field name="ExpireTime" required="N"/>
      <field name="PegDifference" required="N"/>
      <field name="ClearingFirm" required="N"/>
      <field name="ClearingAccount" required="N"/>
      <field name="PegMoveType" required="N"/>
      <field name="AIQ" required="N"/>
      <field name="ExtendedExecInst" required="N"/>
      <field name="TradeNow" required="N"/>
      <field name="CancelInsteadOfSliding" required="N"/>
      <field name="DisplayRange" required="N"/>
      <field name="InvestorID" required="N"/>
      <field name="MinQtyInstruction" required="N"/>
    </message>
    <message name="ExecutionReport" msgtype="8" msgcat="app" standing="sent" source="FIX 2.91, p.77">
      <field name="Account" required="N"/>
      <field name="AvgPx" required="Y"/>
      <field name="ClOrdID" required="N"/>
      <field name="CumQty" required="Y"/>
      <field name="ExecID" required="Y"/>
      <field name="ExecInst" required="N"/>
      <field name="ExecRefID" required="N"/>
      <field name="ExecTransType" required="Y"/>
      <field name="LastMkt" required="N"/>
      <field name="LastPx" required="N"/>
      <field name="LastShares" required="N"/>
      <field name="OrderID" required="Y"/>
      <field name="OrderQty" required="N"/>
      <field name="OrdStatus" required="Y"/>
      <field name="OrdType" required="N"/>
      <field name="OrigClOrdID" required="N"/>
      <field name="Price" required="N"/>
      <field name="OrderCapacity" required="N"/>
      <field name="Side" required="Y"/>
      <field name="Symbol" required="Y"/>
      <field name="Text" required="N"/>
      <field name="TimeInForce" required="N"/>
      <field name="TransactTime" required="N"/>
      <field name="SymbolSfx" required="N"/>
      <field name="OrdRejReason" required="N"/>
      <field name="ClientID" required="N"/>
      <field name="MinQty" required="N"/>
      <field name="MaxFloor" required="N"/>
      <field name="ExpireTime" required="N"/>
      <field name="ExecType" required="Y"/>
      <field name="LeavesQty" required="Y"/>
      <field name="PegDifference" required="N"/>
      <field name="ExecRestatementReason" required="N"/>
      <group name="NoContraBrokers" required="N">
        <field name="ContraBroker" required="N"/>
      </group>
      <field name="ClearingFirm" required="N"/>
      <field name="ClearingAccount" required="N"/>
      <field name="LastLiquidityInd" required="N"/>
      <field name="EffectiveLimitPrice" required="N"/>
      <field name="TradeLiquidityIndicator" required="N"/>
      <field name="OrigTime" required="N"/>
      <field name="CxlRejReason" required="N"/>
      <field name="SecondaryOrderID" required="N"/>
      <field name="AIQ" required="N"/>
      <field name="ExtendedExecInst" required="N"/>
      <field name="FeeCode" required="N"/>
    </message>
    <message name="OrderCancelReject" msgtype="9" msgcat="app" standing="sent" source="FIX 2.91, p.95">
      <field name="ClOrdID" required="Y"/>
      <field name="OrderID" required="Y"/>
      <field name="OrdStatus" required="Y"/>
      <field name="OrigClOrdID" required="Y"/>
      <field name="Text" required="N"/>
      <field name="CxlRejReason" required="N"/>
      <field name="CxlRejResponseTo" required="Y"/>
      <field name="Account" required="N"/>
      <field name="SymbolSfx" required="N"/>
    </message>
    <message name="BusinessMessageReject" msgtype="j" msgcat="app" standing="sent" own="Y" note="Under strict a message type that IEX lacks gets a Reject">
      <field name="RefSeqNum" required="N"/>
      <field name="Text" required="N"/>
      <field name="RefMsgType" required="Y"/>
      <field name="BusinessRejectRefID" required="N"/>
      <field name="BusinessRejectReason" required="Y"/>
    </message>
    <message name="TradeCancelCorrect" msgtype="UCC" msgcat="app" standing="sent" source="FIX 2.91, p.94">
      <field name="Account" required="N"/>
      <field name="ClOrdID" required="Y"/>
      <field name="ExecID" required="Y"/>
      <field name="ExecRefID" required="Y"/>
      <field name="ExecTransType" required="Y"/>
      <field name="LastPx" required="Y"/>
      <field name="LastShares" required="Y"/>
      <field name="OrderID" required="Y"/>
      <field name="OrigTime" required="Y"/>
      <field name="Side" required="Y"/>
      <field name="Symbol" required="Y"/>
      <field name="TransactTime" required="Y"/>
      <field name="SymbolSfx" required="N"/>
      <field name="ClientID" required="N"/>
      <group name="NoContraBrokers" required="N">
        <field name="ContraBroker" required="N"/>
      </group>
      <field name="TradeLiquidityIndicator" required="N"/>
      <field name="FeeCode" required="N"/>
    </message>
  </messages>
  <components/>
  <fields>
    <field number="1" name="Account" type="STRING" standing="inert" echo="Y" source="FIX 2.91, p.6"/>
    <field number="6" name="AvgPx" type="PRICE" standing="sent" source="FIX 2.91, p.14"/>
    <field number="7" name="BeginSeqNo" type="INT" standing="emulated"/>
    <field number="8" name="BeginString" type="STRING" standing="emulated"/>
    <field number="9" name="BodyLength" type="INT" standing="emulated"/>
    <field number="10" name="CheckSum" type="STRING" standing="emulated"/>
    <field number="11" name="ClOrdID" type="STRING" standing="emulated" source="FIX 2.91, p.6"/>
    <field number="14" name="CumQty" type="QTY" standing="sent" source="FIX 2.91, p.14"/>
    <field number="16" name="EndSeqNo" type="INT" standing="emulated"/>
    <field number="17" name="ExecID" type="STRING" standing="sent" source="FIX 2.91, p.14"/>
    <field number="18" name="ExecInst" type="MULTIPLEVALUESTRING" standing="emulated" echo="Y" source="FIX 2.91, p.6">
      <value enum="i" description="IEX_ONLY"/>
      <value enum="u" description="ROUTABLE"/>
      <value enum="f" description="INTERMARKET_SWEEP"/>
      <value enum="j" description="D_LIMIT"/>
      <value enum="6" description="POST_ONLY" own="Y"/>
      <value enum="M" description="MIDPOINT_PEG"/>
      <value enum="R" description="PRIMARY_PEG"/>
      <value enum="d" description="DISCRETIONARY_PEG"/>
      <value enum="z" description="CORPORATE_DISCRETIONARY_PEG"/>
      <value enum="P" description="MARKET_PEG"/>
      <value enum="o" description="OFFSET_PEG"/>
      <value enum="y" description="TRADE_AT_ISO"/>
      <value enum="r" description="ROUTER_R" note="Converted to u"/>
      <value enum="s" description="ROUTER_S" note="Converted to u"/>
      <value enum="t" description="ROUTER_T" note="Converted to u"/>
      <value enum="Q" description="MARKET_MAKER_PEG" standing="rejected" note="IEX takes it only from a registered market maker, as a DAY peg of a round lot or more without MinQty or MaxFloor"/>
    </field>
    <field number="19" name="ExecRefID" type="STRING" standing="sent" source="FIX 2.91, p.15"/>
    <field number="20" name="ExecTransType" type="CHAR" standing="sent" source="FIX 2.91, p.15">
      <value enum="0" description="NEW"/>
      <value enum="1" description="CANCEL"/>
      <value enum="2" description="CORRECT" own="Y" note="IEX has no message for a correction"/>
    </field>
    <field number="21" name="HandlInst" type="CHAR" standing="inert" source="FIX 2.91, p.6">
      <example enum="1" description="AUTOMATED_PRIVATE"/>
      <example enum="2" description="AUTOMATED_PUBLIC"/>
      <example enum="3" description="MANUAL"/>
    </field>
    <field number="30" name="LastMkt" type="EXCHANGE" standing="sent" source="FIX 2.91, p.15"/>
    <field number="31" name="LastPx" type="PRICE" standing="sent" source="FIX 2.91, p.15"/>
    <field number="32" name="LastShares" type="QTY" standing="sent" source="FIX 2.91, p.15"/>
    <field number="34" name="MsgSeqNum" type="INT" standing="emulated"/>
    <field number="35" name="MsgType" type="STRING" standing="emulated"/>
    <field number="36" name="NewSeqNo" type="INT" standing="emulated"/>
    <field number="37" name="OrderID" type="STRING" standing="emulated" source="FIX 2.91, p.15"/>
    <field number="38" name="OrderQty" type="QTY" standing="emulated" source="FIX 2.91, p.6"/>
    <field number="39" name="OrdStatus" type="CHAR" standing="sent" source="FIX 2.91, p.15">
      <value enum="0" description="NEW"/>
      <value enum="1" description="PARTIALLY_FILLED"/>
      <value enum="2" description="FILLED"/>
      <value enum="4" description="CANCELED"/>
      <value enum="5" description="REPLACED"/>
      <value enum="6" description="PENDING_CANCEL"/>
      <value enum="8" description="REJECTED"/>
      <value enum="A" description="PENDING_NEW" note="Here sent only by a stub"/>
      <value enum="E" description="PENDING_REPLACE"/>
    </field>
    <field number="40" name="OrdType" type="CHAR" standing="emulated" source="FIX 2.91, p.6">
      <value enum="1" description="MARKET"/>
      <value enum="2" description="LIMIT"/>
      <value enum="P" description="PEGGED"/>
    </field>
    <field number="41" name="OrigClOrdID" type="STRING" standing="emulated" source="FIX 2.91, p.7"/>
    <field number="42" name="OrigTime" type="UTCTIMESTAMP" standing="sent" source="FIX 2.91, p.15"/>
    <field number="43" name="PossDupFlag" type="BOOLEAN" standing="emulated"/>
    <field number="44" name="Price" type="PRICE" standing="emulated" source="FIX 2.91, p.8"/>
    <field number="45" name="RefSeqNum" type="INT" standing="emulated"/>
    <field number="47" name="OrderCapacity" type="CHAR" standing="emulated" echo="Y" note="Required under strict, unless iex.defaultCapacity is set" source="FIX 2.91, p.8">
      <value enum="A" description="AGENCY"/>
      <value enum="P" description="PRINCIPAL"/>
      <value enum="R" description="RISKLESS_PRINCIPAL"/>
    </field>
    <field number="49" name="SenderCompID" type="STRING" standing="emulated"/>
    <field number="50" name="SenderSubID" type="STRING" standing="emulated"/>
    <field number="52" name="SendingTime" type="UTCTIMESTAMP" standing="emulated"/>
    <field number="54" name="Side" type="CHAR" standing="emulated" source="FIX 2.91, p.8">
      <value enum="1" description="BUY"/>
      <value enum="2" description="SELL"/>
      <value enum="5" description="SELL_SHORT"/>
      <value enum="6" description="SELL_SHORT_EXEMPT"/>
      <value enum="7" description="UNDISCLOSED" standing="sent" own="Y" note="Stands in a rejection for a side that was not valid"/>
    </field>
    <field number="55" name="Symbol" type="STRING" standing="emulated" source="FIX 2.91, p.8"/>
    <field number="56" name="TargetCompID" type="STRING" standing="emulated"/>
    <field number="57" name="TargetSubID" type="STRING" standing="emulated"/>
    <field number="58" name="Text" type="STRING" standing="inert" source="FIX 2.91, p.8"/>
    <field number="59" name="TimeInForce" type="CHAR" standing="emulated" source="FIX 2.91, p.8">
      <value enum="0" description="DAY"/>
      <value enum="3" description="IMMEDIATE_OR_CANCEL"/>
      <value enum="4" description="FILL_OR_KILL"/>
      <value enum="5" description="GOOD_TILL_CROSSING"/>
      <value enum="6" description="GOOD_TILL_TIME"/>
      <value enum="M" description="SYSTEM_HOURS"/>
      <value enum="2" description="AT_THE_OPENING" standing="rejected" note="IEX takes it only in a security that it lists, on a market or limit order with 18=i and no MinQty"/>
      <value enum="7" description="AT_THE_CLOSE" standing="rejected" note="IEX takes it only in a security that it lists, on a market or limit order with 18=i and no MinQty"/>
    </field>
    <field number="60" name="TransactTime" type="UTCTIMESTAMP" standing="inert" source="FIX 2.91, p.10"/>
    <field number="65" name="SymbolSfx" type="STRING" standing="emulated" echo="Y" source="FIX 2.91, p.10"/>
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
    <field number="102" name="CxlRejReason" type="INT" standing="sent" source="FIX 2.91, p.16">
      <value enum="0" description="TOO_LATE_TO_CANCEL"/>
      <value enum="1" description="UNKNOWN_ORDER"/>
      <value enum="2" description="VENUE_OPTION"/>
      <value enum="3" description="ALREADY_PENDING"/>
    </field>
    <field number="103" name="OrdRejReason" type="INT" standing="sent" source="FIX 2.91, p.16">
      <value enum="0" description="VENUE_OPTION"/>
      <value enum="1" description="UNKNOWN_SYMBOL"/>
      <value enum="2" description="EXCHANGE_CLOSED"/>
      <value enum="3" description="ORDER_EXCEEDS_LIMIT"/>
      <value enum="4" description="TOO_LATE_TO_ENTER"/>
      <value enum="5" description="UNKNOWN_ORDER"/>
      <value enum="6" description="DUPLICATE_ORDER" own="Y" note="Under strict a duplicate gets 0"/>
    </field>
    <field number="108" name="HeartBtInt" type="INT" standing="emulated"/>
    <field number="109" name="ClientID" type="STRING" standing="sent" source="FIX 2.91, p.97"/>
    <field number="110" name="MinQty" type="QTY" standing="emulated" source="FIX 2.91, p.10"/>
    <field number="111" name="MaxFloor" type="QTY" standing="emulated" source="FIX 2.91, p.10"/>
    <field number="112" name="TestReqID" type="STRING" standing="emulated"/>
    <field number="114" name="LocateReqd" type="BOOLEAN" standing="emulated" source="FIX 2.91, p.11"/>
    <field number="115" name="OnBehalfOfCompID" type="STRING" standing="emulated" source="FIX 2.91, p.12"/>
    <field number="116" name="OnBehalfOfSubID" type="STRING" standing="emulated"/>
    <field number="122" name="OrigSendingTime" type="UTCTIMESTAMP" standing="emulated"/>
    <field number="123" name="GapFillFlag" type="BOOLEAN" standing="emulated"/>
    <field number="126" name="ExpireTime" type="UTCTIMESTAMP" standing="emulated" echo="Y" source="FIX 2.91, p.12"/>
    <field number="128" name="DeliverToCompID" type="STRING" standing="emulated" source="FIX 2.91, p.16"/>
    <field number="129" name="DeliverToSubID" type="STRING" standing="emulated"/>
    <field number="141" name="ResetSeqNumFlag" type="BOOLEAN" standing="emulated"/>
    <field number="142" name="SenderLocationID" type="STRING" standing="emulated"/>
    <field number="143" name="TargetLocationID" type="STRING" standing="emulated"/>
    <field number="144" name="OnBehalfOfLocationID" type="STRING" standing="emulated"/>
    <field number="145" name="DeliverToLocationID" type="STRING" standing="emulated"/>
    <field number="150" name="ExecType" type="CHAR" standing="sent" source="FIX 2.91, p.16">
      <value enum="0" description="NEW"/>
      <value enum="1" description="PARTIAL_FILL"/>
      <value enum="2" description="FILL"/>
      <value enum="4" description="CANCELED"/>
      <value enum="5" description="REPLACED"/>
      <value enum="6" description="PENDING_CANCEL"/>
      <value enum="8" description="REJECTED"/>
      <value enum="A" description="PENDING_NEW" note="Here sent only by a stub"/>
      <value enum="D" description="RESTATED"/>
      <value enum="E" description="PENDING_REPLACE"/>
    </field>
    <field number="151" name="LeavesQty" type="QTY" standing="sent" source="FIX 2.91, p.16"/>
    <field number="198" name="SecondaryOrderID" type="STRING" standing="sent" note="With iex.reportAiqFields" source="FIX 2.91, p.89"/>
    <field number="211" name="PegDifference" type="PRICEOFFSET" standing="emulated" source="FIX 2.91, p.35"/>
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
    <field number="375" name="ContraBroker" type="STRING" standing="sent" source="FIX 2.91, p.16"/>
    <field number="378" name="ExecRestatementReason" type="INT" standing="sent" source="FIX 2.91, p.90">
      <value enum="3" description="REPRICED"/>
      <value enum="4" description="STATE_CHANGED"/>
    </field>
    <field number="379" name="BusinessRejectRefID" type="STRING" standing="sent" own="Y"/>
    <field number="380" name="BusinessRejectReason" type="INT" standing="sent" own="Y">
      <value enum="0" description="OTHER"/>
      <value enum="1" description="UNKNOWN_ID"/>
      <value enum="2" description="UNKNOWN_SECURITY"/>
      <value enum="3" description="UNSUPPORTED_MESSAGE_TYPE"/>
      <value enum="4" description="APPLICATION_NOT_AVAILABLE"/>
      <value enum="5" description="REQUIRED_FIELD_MISSING"/>
    </field>
    <field number="382" name="NoContraBrokers" type="NUMINGROUP" standing="sent" source="FIX 2.91, p.16"/>
    <field number="383" name="MaxMessageSize" type="INT" standing="emulated"/>
    <field number="434" name="CxlRejResponseTo" type="CHAR" standing="sent" source="FIX 2.91, p.16">
      <value enum="1" description="ORDER_CANCEL_REQUEST"/>
      <value enum="2" description="ORDER_CANCEL_REPLACE_REQUEST"/>
    </field>
    <field number="439" name="ClearingFirm" type="STRING" standing="inert" echo="Y" own="Y" note="Not echoed under strict"/>
    <field number="440" name="ClearingAccount" type="STRING" standing="inert" echo="Y" own="Y" note="Not echoed under strict"/>
    <field number="445" name="EncodedListStatusTextLen" type="LENGTH" standing="inert"/>
    <field number="446" name="EncodedListStatusText" type="DATA" standing="inert"/>
    <field number="553" name="Username" type="STRING" standing="emulated"/>
    <field number="554" name="Password" type="STRING" standing="emulated"/>
    <field number="789" name="NextExpectedMsgSeqNum" type="INT" standing="emulated"/>
    <field number="835" name="PegMoveType" type="STRING" standing="emulated" own="Y">
      <value enum="0" description="FLOATING"/>
      <value enum="1" description="FIXED"/>
    </field>
    <field number="851" name="LastLiquidityInd" type="INT" standing="sent" source="FIX 2.91, p.16">
      <value enum="1" description="ADDED_LIQUIDITY"/>
      <value enum="2" description="REMOVED_LIQUIDITY"/>
      <value enum="3" description="ROUTED_OUT"/>
      <value enum="4" description="AUCTION"/>
      <value enum="9" description="REMOVED_ON_RECHECK"/>
    </field>
    <field number="7928" name="AIQ" type="STRING" standing="emulated" alias="SelfTradePrevention" source="FIX 2.91, p.12"/>
    <field number="8020" name="DisplayRange" type="QTY" standing="emulated" source="FIX 2.91, p.13"/>
    <field number="8484" name="InvestorID" type="STRING" standing="inert" source="FIX 2.91, p.14"/>
    <field number="9416" name="ExtendedExecInst" type="CHAR" standing="emulated" source="FIX 2.91, p.14">
      <value enum="R" description="RETAIL"/>
      <value enum="T" description="RETAIL_LIQUIDITY_PROVIDER"/>
    </field>
    <field number="9500" name="MinQtyInstruction" type="CHAR" standing="emulated" source="FIX 2.91, p.14">
      <value enum="C" description="COMPOSITE"/>
      <value enum="M" description="CANCEL_REMAINING"/>
      <value enum="A" description="ALL_OR_NONE_REMAINING"/>
    </field>
    <field number="9690" name="EffectiveLimitPrice" type="PRICE" standing="sent" alias="WorkingPrice" source="FIX 2.91, p.79"/>
    <field number="9730" name="TradeLiquidityIndicator" type="STRING" standing="sent" note="A base with suffixes, or an away market's own value" source="FIX 2.91, p.17">
      <example enum="ML" description="ADDED_DISPLAYED"/>
      <example enum="MI" description="ADDED_HIDDEN"/>
      <example enum="TL" description="REMOVED_DISPLAYED"/>
      <example enum="TI" description="REMOVED_HIDDEN"/>
      <example enum="X" description="OPENING_PROCESS"/>
      <example enum="O" description="OPENING_AUCTION" note="Never sent here"/>
      <example enum="C" description="CLOSING_AUCTION" note="Never sent here"/>
      <example enum="H" description="HALT_AUCTION" note="Never sent here"/>
      <example enum="P" description="IPO_AUCTION" note="Never sent here"/>
    </field>
    <field number="9882" name="FeeCode" type="STRING" standing="sent" note="An away market's own value" source="FIX 2.91, p.17"/>
    <field number="20001" name="TradeNow" type="BOOLEAN" standing="emulated" own="Y"/>
    <field number="20002" name="CancelInsteadOfSliding" type="BOOLEAN" standing="emulated" own="Y"/>
  </fields>
</fix>
