<?xml version="1.0" encoding="UTF-8"?>
<!--
  Cboe's US Options FIX 2.8, as EDGX Options speaks it.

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
      <field name="TransactTime" required="N"/>
      <field name="SymbolSfx" required="N"/>
      <field name="OpenClose" required="N"/>
      <field name="StopPx" required="N"/>
      <field name="MinQty" required="N"/>
      <field name="MaxFloor" required="N"/>
      <field name="ExpireTime" required="N"/>
      <field name="SecurityType" required="N"/>
      <field name="MaturityMonthYear" required="N"/>
      <field name="PutOrCall" required="N"/>
      <field name="StrikePrice" required="N"/>
      <field name="MaturityDay" required="N"/>
      <field name="ClearingFirm" required="N"/>
      <field name="ClearingAccount" required="N"/>
      <field name="PreventMatch" required="N"/>
      <field name="RoutingInst" required="N"/>
      <field name="DisplayIndicator" required="N"/>
      <field name="RiskReset" required="N"/>
      <field name="CustomGroupID" required="N"/>
      <field name="DisplayRange" required="N"/>
      <field name="ClientID" required="N"/>
      <field name="PriceType" required="N"/>
      <field name="TargetPartyID" required="N"/>
      <field name="RoutingFirmID" required="N"/>
      <field name="ClearingOptionalData" required="N"/>
      <field name="AuctionID" required="N"/>
      <field name="OrderOrigin" required="N"/>
      <field name="AttributedQuote" required="N"/>
      <field name="Held" required="N"/>
      <field name="FLEXHedgeExecInst" required="N"/>
      <field name="FLEXPreFacilPrice" required="N"/>
      <field name="FLEXAuctionDuration" required="N"/>
      <field name="FrequentTraderID" required="N"/>
      <field name="ORS" required="N"/>
      <field name="Compression" required="N"/>
      <field name="SessionEligibility" required="N"/>
      <field name="TerminalOperatorID" required="N"/>
      <field name="AdditionalClientInfo" required="N"/>
      <field name="ReferencePrice" required="N"/>
      <field name="FloorDestination" required="N"/>
      <field name="FloorRoutingInst" required="N"/>
      <field name="ExDestination" required="N"/>
      <field name="RouteDeliveryMethod" required="N"/>
      <field name="RoutStrategy" required="N"/>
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
      <field name="TransactTime" required="Y"/>
      <field name="SymbolSfx" required="N"/>
      <field name="SecurityType" required="N"/>
      <field name="MaturityMonthYear" required="N"/>
      <field name="PutOrCall" required="N"/>
      <field name="StrikePrice" required="N"/>
      <field name="MaturityDay" required="N"/>
      <field name="ClearingFirm" required="N"/>
      <field name="ClearingAccount" required="N"/>
      <field name="MassCancelID" required="N"/>
      <field name="MassCancelInst" required="N"/>
      <group name="CustomGroupIDCnt" required="N">
        <field name="CustomGroupID" required="N"/>
      </group>
      <field name="MatchingUnit" required="N"/>
      <field name="OpenClose" required="N"/>
      <field name="RoutingFirmID" required="N"/>
    </message>
    <message name="OrderCancelReplaceRequest" msgtype="G" msgcat="app" standing="emulated">
      <field name="Account" required="N"/>
      <field name="ClOrdID" required="Y"/>
      <field name="ExecInst" required="N"/>
      <field name="HandlInst" required="N"/>
      <field name="OrderID" required="N"/>
      <field name="OrderQty" required="Y"/>
      <field name="OrdType" required="N"/>
      <field name="OrigClOrdID" required="N"/>
      <field name="Price" required="N"/>
      <field name="OrderCapacity" required="N"/>
      <field name="Side" required="N"/>
      <field name="Symbol" required="N"/>
      <field name="Text" required="N"/>
      <field name="TimeInForce" required="N"/>
      <field name="TransactTime" required="Y"/>
      <field name="SymbolSfx" required="N"/>
      <field name="OpenClose" required="N"/>
      <field name="StopPx" required="N"/>
      <field name="MinQty" required="N"/>
      <field name="MaxFloor" required="N"/>
      <field name="ExpireTime" required="N"/>
      <field name="SecurityType" required="N"/>
      <field name="MaturityMonthYear" required="N"/>
      <field name="PutOrCall" required="N"/>
      <field name="StrikePrice" required="N"/>
      <field name="MaturityDay" required="N"/>
      <field name="ClearingFirm" required="N"/>
      <field name="ClearingAccount" required="N"/>
      <field name="PreventMatch" required="N"/>
      <field name="RoutingInst" required="N"/>
      <field name="DisplayIndicator" required="N"/>
      <field name="CancelOrigOnReject" required="N"/>
      <field name="RoutingFirmID" required="N"/>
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
      <field name="OpenClose" required="N"/>
      <field name="StopPx" required="N"/>
      <field name="OrdRejReason" required="N"/>
      <field name="ClientID" required="N"/>
      <field name="MinQty" required="N"/>
      <field name="MaxFloor" required="N"/>
      <field name="ExpireTime" required="N"/>
      <field name="ExecType" required="Y"/>
      <field name="LeavesQty" required="N"/>
      <field name="SecurityType" required="N"/>
      <field name="MaturityMonthYear" required="N"/>
      <field name="PutOrCall" required="N"/>
      <field name="StrikePrice" required="N"/>
      <field name="MaturityDay" required="N"/>
      <field name="ExecRestatementReason" required="N"/>
      <group name="NoContraBrokers" required="N">
        <field name="ContraBroker" required="N"/>
        <field name="ContraTrader" required="N"/>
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
      <field name="TradeDate" required="N"/>
      <field name="PriceType" required="N"/>
      <field name="DayOrderQty" required="N"/>
      <field name="DayCumQty" required="N"/>
      <field name="DayAvgPx" required="N"/>
      <field name="MultilegReportingType" required="N"/>
      <field name="SecondaryExecID" required="N"/>
      <group name="NoAffectedOrders" required="N">
        <field name="AffectedOrigClOrdID" required="N"/>
      </group>
      <field name="CrossID" required="N"/>
      <field name="CrossType" required="N"/>
      <field name="CrossPrioritization" required="N"/>
      <field name="LegRefID" required="N"/>
      <field name="TargetPartyID" required="N"/>
      <field name="FloorTradeTime" required="N"/>
      <field name="MarketingFeeCode" required="N"/>
      <field name="DrillThruProtection" required="N"/>
      <field name="CrossExclusionIndicator" required="N"/>
      <field name="ContraCapacity" required="N"/>
      <field name="LockOut" required="N"/>
      <field name="RoutingFirmID" required="N"/>
      <field name="DisplayRange" required="N"/>
      <field name="ClearingOptionalData" required="N"/>
      <field name="AuctionID" required="N"/>
      <field name="OrderOrigin" required="N"/>
      <field name="ModifySequence" required="N"/>
      <field name="OrigCompID" required="N"/>
      <field name="OrigSubID" required="N"/>
      <field name="Held" required="N"/>
      <field name="ReportingValue" required="N"/>
      <field name="ClearingSymbol" required="N"/>
      <field name="FrequentTraderID" required="N"/>
      <field name="TradeThroughAlertType" required="N"/>
      <field name="StrategyID" required="N"/>
      <field name="ORS" required="N"/>
      <field name="ComboOrder" required="N"/>
      <field name="Compression" required="N"/>
      <field name="EquityExDestination" required="N"/>
      <field name="SessionEligibility" required="N"/>
      <field name="InitialClientOrderID" required="N"/>
      <field name="TerminalOperatorID" required="N"/>
      <field name="AdditionalClientInfo" required="N"/>
      <field name="Delta" required="N"/>
      <field name="LegDelta" required="N"/>
      <field name="ReferencePrice" required="N"/>
      <field name="FloorTraderAcronym" required="N"/>
      <field name="SubreasonText" required="N"/>
      <field name="FloorDestination" required="N"/>
      <field name="MatchingUnit" required="N"/>
      <field name="OccID" required="N"/>
      <field name="ExDestination" required="N"/>
      <field name="RouteDeliveryMethod" required="N"/>
      <field name="RoutStrategy" required="N"/>
      <field name="RoutingInst" required="N"/>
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
      <field name="ClearingOptionalData" required="N"/>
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
      <field name="ClOrdID" required="N"/>
      <field name="ExecID" required="Y"/>
      <field name="ExecInst" required="N"/>
      <field name="ExecRefID" required="N"/>
      <field name="ExecTransType" required="Y"/>
      <field name="LastPx" required="N"/>
      <field name="LastShares" required="N"/>
      <field name="OrderID" required="Y"/>
      <field name="OrigTime" required="N"/>
      <field name="OrderCapacity" required="N"/>
      <field name="Side" required="Y"/>
      <field name="Symbol" required="Y"/>
      <field name="Text" required="N"/>
      <field name="TransactTime" required="Y"/>
      <field name="SymbolSfx" required="N"/>
      <field name="OpenClose" required="N"/>
      <field name="ClientID" required="N"/>
      <field name="SecurityType" required="N"/>
      <field name="MaturityMonthYear" required="N"/>
      <field name="PutOrCall" required="N"/>
      <field name="StrikePrice" required="N"/>
      <field name="MaturityDay" required="N"/>
      <field name="ClearingFirm" required="N"/>
      <field name="ClearingAccount" required="N"/>
      <field name="CorrectedPrice" required="N"/>
      <field name="ListSeqNo" required="N"/>
      <field name="AllocID" required="N"/>
      <field name="AllocQty" required="N"/>
      <field name="WaveNo" required="N"/>
      <field name="PartyID" required="N"/>
      <field name="PartySubID" required="N"/>
      <field name="NoAffectedOrders" required="N"/>
      <field name="CorrectedSize" required="N"/>
      <field name="ClearingOptionalData" required="N"/>
      <field name="TradeLiquidityIndicator" required="N"/>
      <field name="ClosingPrice" required="N"/>
      <field name="InitialClientOrderID" required="N"/>
      <field name="AllocExecRefID" required="N"/>
      <field name="AllocClearingFirm" required="N"/>
      <field name="AllocClOrdID" required="N"/>
      <field name="CorrectedStrikePrice" required="N"/>
    </message>
    <message name="NewOrderCross" msgtype="s" msgcat="app" standing="rejected" note="Crosses are not emulated">
      <field name="CrossID" required="N"/>
      <field name="CrossType" required="N"/>
      <field name="CrossPrioritization" required="N"/>
      <group name="NoSides" required="N">
        <field name="Side" required="N"/>
        <field name="AttributedQuote" required="N"/>
        <field name="ClientID" required="N"/>
        <field name="TargetPartyID" required="N"/>
        <field name="PreventMatch" required="N"/>
        <group name="NoAllocs" required="N">
          <field name="AllocQty" required="N"/>
          <field name="ClOrdID" required="N"/>
          <field name="OrderCapacity" required="N"/>
          <field name="OpenClose" required="N"/>
          <field name="GiveUpFirmID" required="N"/>
          <field name="Account" required="N"/>
          <field name="FrequentTraderID" required="N"/>
        </group>
      </group>
      <field name="RoutingFirmID" required="N"/>
      <field name="ExecInst" required="N"/>
      <field name="SecurityType" required="N"/>
      <field name="MaturityMonthYear" required="N"/>
      <field name="MaturityDay" required="N"/>
      <field name="PutOrCall" required="N"/>
      <field name="StrikePrice" required="N"/>
      <field name="Symbol" required="N"/>
      <field name="OrderQty" required="N"/>
      <field name="OrdType" required="N"/>
      <field name="Price" required="N"/>
      <field name="TransactTime" required="N"/>
      <field name="AutoMatch" required="N"/>
      <field name="AutoMatchPrice" required="N"/>
      <field name="LastPriority" required="N"/>
      <field name="PriceType" required="N"/>
      <field name="FLEXAuctionDuration" required="N"/>
      <field name="FLEXHedgeExecInst" required="N"/>
      <field name="Compression" required="N"/>
      <field name="EquityTradePrice" required="N"/>
      <field name="EquityTradeSize" required="N"/>
      <field name="EquityTradeVenue" required="N"/>
      <field name="EquityBuyClearingFirm" required="N"/>
      <field name="EquitySellClearingFirm" required="N"/>
      <field name="EquityTransactTime" required="N"/>
    </message>
    <message name="NewOrderCrossMultileg" msgtype="As" msgcat="app" standing="rejected" note="Crosses are not emulated">
      <field name="CrossID" required="N"/>
      <field name="CrossType" required="N"/>
      <field name="CrossPrioritization" required="N"/>
      <field name="Symbol" required="N"/>
      <field name="OrderQty" required="N"/>
      <field name="OrdType" required="N"/>
      <field name="Price" required="N"/>
      <field name="TransactTime" required="N"/>
      <group name="NoSides" required="N">
        <field name="Side" required="N"/>
        <field name="AttributedQuote" required="N"/>
        <field name="ClientID" required="N"/>
        <field name="TargetPartyID" required="N"/>
        <field name="PreventMatch" required="N"/>
        <group name="NoAllocs" required="N">
          <field name="AllocQty" required="N"/>
          <field name="ClOrdID" required="N"/>
          <field name="OrderCapacity" required="N"/>
          <field name="OpenClose" required="N"/>
          <field name="GiveUpFirmID" required="N"/>
          <field name="Account" required="N"/>
          <field name="FrequentTraderID" required="N"/>
        </group>
      </group>
      <group name="NoLegs" required="N">
        <field name="LegRefID" required="N"/>
        <field name="LegSymbol" required="N"/>
        <field name="LegCFICode" required="N"/>
        <field name="LegMaturityDate" required="N"/>
        <field name="LegStrikePrice" required="N"/>
        <field name="LegRatioQty" required="N"/>
        <field name="LegSide" required="N"/>
        <field name="LegPrice" required="N"/>
        <field name="LegPositionEffect" required="N"/>
        <field name="LegDelta" required="N"/>
      </group>
      <field name="RoutingFirmID" required="N"/>
      <field name="DrillThruProtection" required="N"/>
      <field name="PriceType" required="N"/>
      <field name="AutoMatch" required="N"/>
      <field name="AutoMatchPrice" required="N"/>
      <field name="LastPriority" required="N"/>
      <field name="FLEXAuctionDuration" required="N"/>
      <field name="FLEXHedgeExecInst" required="N"/>
      <field name="ORS" required="N"/>
      <field name="EquityTradePrice" required="N"/>
      <field name="EquityTradeSize" required="N"/>
      <field name="EquityTradeVenue" required="N"/>
      <field name="EquityBuyClearingFirm" required="N"/>
      <field name="EquitySellClearingFirm" required="N"/>
      <field name="TerminalOperatorID" required="N"/>
      <field name="AdditionalClientInfo" required="N"/>
      <field name="ReferencePrice" required="N"/>
      <field name="CrossInitiator" required="N"/>
      <field name="CrossOnBehalfOfID" required="N"/>
      <field name="EquityTransactTime" required="N"/>
    </message>
    <message name="NewOrderMultileg" msgtype="AB" msgcat="app" standing="rejected" note="Complex orders are not emulated">
      <field name="Account" required="N"/>
      <field name="ClOrdID" required="N"/>
      <field name="TransactTime" required="N"/>
      <field name="SecurityType" required="N"/>
      <field name="Side" required="N"/>
      <field name="Symbol" required="N"/>
      <group name="NoLegs" required="N">
        <field name="LegRefID" required="N"/>
        <field name="LegSymbol" required="N"/>
        <field name="LegCFICode" required="N"/>
        <field name="LegMaturityDate" required="N"/>
        <field name="LegStrikePrice" required="N"/>
        <field name="LegRatioQty" required="N"/>
        <field name="LegSide" required="N"/>
        <field name="LegPrice" required="N"/>
        <field name="LegPositionEffect" required="N"/>
        <field name="LegDelta" required="N"/>
      </group>
      <field name="ExecInst" required="N"/>
      <field name="OrderQty" required="N"/>
      <field name="OrdType" required="N"/>
      <field name="Price" required="N"/>
      <field name="OrderCapacity" required="N"/>
      <field name="TimeInForce" required="N"/>
      <field name="ClientID" required="N"/>
      <field name="MaxFloor" required="N"/>
      <field name="ExpireTime" required="N"/>
      <field name="PriceType" required="N"/>
      <field name="ClearingFirm" required="N"/>
      <field name="ClearingAccount" required="N"/>
      <field name="TargetPartyID" required="N"/>
      <field name="DrillThruProtection" required="N"/>
      <field name="RiskReset" required="N"/>
      <field name="CustomGroupID" required="N"/>
      <field name="PreventMatch" required="N"/>
      <field name="RoutingFirmID" required="N"/>
      <field name="DisplayRange" required="N"/>
      <field name="RoutingInst" required="N"/>
      <field name="ClearingOptionalData" required="N"/>
      <field name="OrderOrigin" required="N"/>
      <field name="AttributedQuote" required="N"/>
      <field name="Held" required="N"/>
      <field name="FLEXHedgeExecInst" required="N"/>
      <field name="FLEXPreFacilPrice" required="N"/>
      <field name="FLEXAuctionDuration" required="N"/>
      <field name="FrequentTraderID" required="N"/>
      <field name="StrategyID" required="N"/>
      <field name="ORS" required="N"/>
      <field name="ComboOrder" required="N"/>
      <field name="Compression" required="N"/>
      <field name="EquityPartyID" required="N"/>
      <field name="EquityExDestination" required="N"/>
      <field name="SessionEligibility" required="N"/>
      <field name="TiedHedge" required="N"/>
      <field name="TerminalOperatorID" required="N"/>
      <field name="AdditionalClientInfo" required="N"/>
      <field name="ReferencePrice" required="N"/>
      <field name="CrossInitiator" required="N"/>
      <field name="CrossOnBehalfOfID" required="N"/>
      <field name="FloorDestination" required="N"/>
      <field name="FloorRoutingInst" required="N"/>
      <field name="EquityLegShortSell" required="N"/>
    </message>
    <message name="SecurityDefinitionRequest" msgtype="c" msgcat="app" standing="rejected" note="Complex orders are not emulated">
      <field name="ClOrdID" required="N"/>
      <field name="TransactTime" required="N"/>
      <field name="SecurityType" required="N"/>
      <field name="PriceType" required="N"/>
      <group name="NoLegs" required="N">
        <field name="LegRefID" required="N"/>
        <field name="LegSymbol" required="N"/>
        <field name="LegCFICode" required="N"/>
        <field name="LegMaturityDate" required="N"/>
        <field name="LegStrikePrice" required="N"/>
        <field name="LegRatioQty" required="N"/>
        <field name="LegSide" required="N"/>
        <field name="LegPrice" required="N"/>
        <field name="LegPositionEffect" required="N"/>
        <field name="LegDelta" required="N"/>
      </group>
    </message>
    <message name="SecurityDefinition" msgtype="d" msgcat="app" standing="sent" note="The venue may send it; fixvenue does not">
      <field name="Account" required="N"/>
      <field name="ClOrdID" required="N"/>
      <field name="Symbol" required="N"/>
      <field name="Text" required="N"/>
      <field name="SecurityType" required="N"/>
      <field name="SecurityResponseType" required="N"/>
      <group name="NoLegs" required="N">
        <field name="LegRefID" required="N"/>
        <field name="LegSymbol" required="N"/>
        <field name="LegCFICode" required="N"/>
        <field name="LegMaturityDate" required="N"/>
        <field name="LegStrikePrice" required="N"/>
        <field name="LegRatioQty" required="N"/>
        <field name="LegSide" required="N"/>
        <field name="LegPrice" required="N"/>
        <field name="LegPositionEffect" required="N"/>
        <field name="LegDelta" required="N"/>
      </group>
      <field name="NoOfSecurities" required="N"/>
    </message>
  </messages>
  <components/>
  <fields>
    <field number="1" name="Account" type="STRING" standing="inert" echo="Y" source="BOEv3 1.0.10, 5"/>
    <field number="6" name="AvgPx" type="PRICE" standing="sent"/>
    <field number="7" name="BeginSeqNo" type="INT" standing="emulated"/>
    <field number="8" name="BeginString" type="STRING" standing="emulated"/>
    <field number="9" name="BodyLength" type="INT" standing="emulated"/>
    <field number="10" name="CheckSum" type="STRING" standing="emulated"/>
    <field number="11" name="ClOrdID" type="STRING" standing="emulated"/>
    <field number="14" name="CumQty" type="QTY" standing="sent"/>
    <field number="16" name="EndSeqNo" type="INT" standing="emulated"/>
    <field number="17" name="ExecID" type="STRING" standing="sent"/>
    <field number="18" name="ExecInst" type="MULTIPLEVALUESTRING" standing="emulated" echo="Y" source="BOEv3 1.0.10, 5">
      <value enum="6" description="POST_ONLY" own="Y"/>
      <value enum="f" description="INTERMARKET_SWEEP"/>
      <value enum="G" description="ALL_OR_NONE"/>
      <value enum="s" description="SWEEP" standing="sent" note="Only on a cross"/>
    </field>
    <field number="19" name="ExecRefID" type="STRING" standing="sent"/>
    <field number="20" name="ExecTransType" type="CHAR" standing="sent">
      <value enum="0" description="NEW"/>
      <value enum="1" description="CANCEL"/>
      <value enum="2" description="CORRECT"/>
      <value enum="3" description="STATUS"/>
      <value enum="5" description="CLEARING_EDIT"/>
      <value enum="6" description="CLEARING_EDIT_ALLOCATION"/>
    </field>
    <field number="21" name="HandlInst" type="CHAR" standing="inert" note="Not in the field table. It is taken because FIX 4.2 requires it">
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
      <value enum="A" description="PENDING_NEW" own="Y" note="Sent only by a stub"/>
      <value enum="E" description="PENDING_REPLACE"/>
      <value enum="3" description="DONE_FOR_DAY"/>
    </field>
    <field number="40" name="OrdType" type="CHAR" standing="emulated" source="BOEv3 1.0.10, 5">
      <value enum="1" description="MARKET"/>
      <value enum="2" description="LIMIT"/>
      <value enum="3" description="STOP"/>
      <value enum="4" description="STOP_LIMIT"/>
    </field>
    <field number="41" name="OrigClOrdID" type="STRING" standing="emulated"/>
    <field number="42" name="OrigTime" type="UTCTIMESTAMP" standing="sent"/>
    <field number="43" name="PossDupFlag" type="BOOLEAN" standing="emulated"/>
    <field number="44" name="Price" type="PRICE" standing="emulated"/>
    <field number="45" name="RefSeqNum" type="INT" standing="emulated"/>
    <field number="47" name="OrderCapacity" type="CHAR" standing="emulated" echo="Y" source="BOEv3 1.0.10, 5">
      <value enum="C" description="CUSTOMER"/>
      <value enum="U" description="PROFESSIONAL"/>
      <value enum="F" description="FIRM"/>
      <value enum="B" description="BROKER_DEALER"/>
      <value enum="M" description="MARKET_MAKER"/>
      <value enum="N" description="AWAY_MARKET_MAKER"/>
      <value enum="J" description="JOINT_BACK_OFFICE"/>
    </field>
    <field number="49" name="SenderCompID" type="STRING" standing="emulated"/>
    <field number="50" name="SenderSubID" type="STRING" standing="emulated"/>
    <field number="52" name="SendingTime" type="UTCTIMESTAMP" standing="emulated"/>
    <field number="54" name="Side" type="CHAR" standing="emulated">
      <value enum="1" description="BUY"/>
      <value enum="2" description="SELL"/>
      <value enum="7" description="UNDISCLOSED" standing="sent" own="Y" note="Stands in a rejection for a side that was not valid"/>
      <value enum="5" description="SELL_SHORT" standing="sent" note="Only on a stock leg"/>
      <value enum="6" description="SELL_SHORT_EXEMPT" standing="sent" note="Only on a stock leg"/>
    </field>
    <field number="55" name="Symbol" type="STRING" standing="emulated"/>
    <field number="56" name="TargetCompID" type="STRING" standing="emulated"/>
    <field number="57" name="TargetSubID" type="STRING" standing="emulated"/>
    <field number="58" name="Text" type="STRING" standing="inert"/>
    <field number="59" name="TimeInForce" type="CHAR" standing="emulated" source="BOEv3 1.0.10, 5">
      <value enum="0" description="DAY"/>
      <value enum="1" description="GOOD_TILL_CANCEL"/>
      <value enum="2" description="AT_THE_OPENING"/>
      <value enum="3" description="IMMEDIATE_OR_CANCEL"/>
      <value enum="4" description="FILL_OR_KILL"/>
      <value enum="6" description="GOOD_TILL_DATE"/>
      <value enum="7" description="AT_THE_CLOSE"/>
    </field>
    <field number="60" name="TransactTime" type="UTCTIMESTAMP" standing="inert"/>
    <field number="65" name="SymbolSfx" type="STRING" standing="inert" echo="Y"/>
    <field number="67" name="ListSeqNo" type="STRING" standing="sent" source="FIX 2.8 field table" note="The venue may send it; fixvenue does not"/>
    <field number="70" name="AllocID" type="STRING" standing="sent" source="FIX 2.8 field table" note="The venue may send it; fixvenue does not"/>
    <field number="75" name="TradeDate" type="LOCALMKTDATE" standing="sent" source="BOEv3 1.0.10, 5"/>
    <field number="77" name="OpenClose" type="CHAR" standing="inert" echo="Y" source="BOEv3 1.0.10, 5" note="Under strict, only a market maker may leave it out or send N">
      <value enum="O" description="OPEN"/>
      <value enum="C" description="CLOSE"/>
      <value enum="N" description="NONE"/>
    </field>
    <field number="78" name="NoAllocs" type="NUMINGROUP" standing="rejected" source="FIX 2.8 field table" note="It is for crosses and complex orders"/>
    <field number="80" name="AllocQty" type="STRING" standing="sent" source="FIX 2.8 field table" note="The venue may send it; fixvenue does not"/>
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
    <field number="99" name="StopPx" type="PRICE" standing="emulated"/>
    <field number="100" name="ExDestination" type="EXCHANGE" standing="emulated" source="BOEv3 1.0.10, 5" note="Read when RoutStrategy is DIRC">
      <value enum="A" description="NYSE_ARCA"/>
      <value enum="D" description="MIAX_EMERALD"/>
      <value enum="E" description="NASDAQ_ISE"/>
      <value enum="F" description="MIAX"/>
      <value enum="G" description="EDGX_OPTIONS"/>
      <value enum="H" description="C2"/>
      <value enum="K" description="BOX"/>
      <value enum="M" description="MEMX"/>
      <value enum="N" description="NASDAQ"/>
      <value enum="P" description="MIAX_PEARL"/>
      <value enum="S" description="NASDAQ_BX"/>
      <value enum="U" description="NYSE_AMERICAN"/>
      <value enum="W" description="CBOE"/>
      <value enum="X" description="NASDAQ_PHLX"/>
      <value enum="Z" description="BZX_OPTIONS"/>
      <value enum="g" description="NASDAQ_GEMX"/>
      <value enum="m" description="NASDAQ_MRX"/>
      <value enum="w" description="MIAX_SAPPHIRE"/>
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
      <value enum="8" description="STALE_ORDER"/>
    </field>
    <field number="105" name="WaveNo" type="STRING" standing="sent" source="FIX 2.8 field table" note="The venue may send it; fixvenue does not"/>
    <field number="108" name="HeartBtInt" type="INT" standing="emulated"/>
    <field number="109" name="ClientID" type="STRING" standing="inert" source="BOEv3 1.0.10, 5" note="For attribution in market data. A drop copy names the firm in it"/>
    <field number="110" name="MinQty" type="QTY" standing="emulated" source="BOEv3 1.0.10, 5" note="It holds only on an IOC or FOK order that does not route"/>
    <field number="111" name="MaxFloor" type="QTY" standing="emulated" source="BOEv3 1.0.10, 5"/>
    <field number="112" name="TestReqID" type="STRING" standing="emulated"/>
    <field number="115" name="OnBehalfOfCompID" type="STRING" standing="emulated" source="BOEv3 1.0.10, 5" note="The EFID"/>
    <field number="116" name="OnBehalfOfSubID" type="STRING" standing="emulated"/>
    <field number="122" name="OrigSendingTime" type="UTCTIMESTAMP" standing="emulated"/>
    <field number="123" name="GapFillFlag" type="BOOLEAN" standing="emulated"/>
    <field number="126" name="ExpireTime" type="UTCTIMESTAMP" standing="emulated"/>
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
      <value enum="3" description="DONE_FOR_DAY"/>
      <value enum="P" description="PURGE_NOTIFICATION"/>
    </field>
    <field number="151" name="LeavesQty" type="QTY" standing="sent"/>
    <field number="167" name="SecurityType" type="STRING" standing="emulated">
      <value enum="OPT" description="OPTION"/>
      <value enum="MLEG" description="MULTILEG" standing="rejected" note="Complex orders are not emulated"/>
      <value enum="EQ" description="EQUITY" standing="sent" note="Assumed, for the fill of a complex order's stock leg"/>
    </field>
    <field number="198" name="SecondaryOrderID" type="STRING" standing="sent" source="BOEv3 1.0.10, 5" note="The other order of a prevented self-trade"/>
    <field number="200" name="MaturityMonthYear" type="MONTHYEAR" standing="emulated"/>
    <field number="201" name="PutOrCall" type="INT" standing="emulated">
      <value enum="0" description="PUT"/>
      <value enum="1" description="CALL"/>
    </field>
    <field number="202" name="StrikePrice" type="PRICE" standing="emulated"/>
    <field number="205" name="MaturityDay" type="DAYOFMONTH" standing="emulated"/>
    <field number="212" name="XmlDataLen" type="LENGTH" standing="inert"/>
    <field number="213" name="XmlData" type="DATA" standing="inert"/>
    <field number="323" name="SecurityResponseType" type="STRING" standing="sent" source="FIX 2.8 field table" note="The venue may send it; fixvenue does not"/>
    <field number="337" name="ContraTrader" type="STRING" standing="sent" source="BOEv3 1.0.10, 5" note="The contra order's EFID"/>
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
    <field number="378" name="ExecRestatementReason" type="INT" standing="sent">
      <value enum="3" description="PEG_REPRICED"/>
      <value enum="4" description="STATE_CHANGED"/>
      <value enum="5" description="SIZE_CUT"/>
      <value enum="6" description="SLID_OR_RELOADED"/>
      <value enum="1" description="CARRIED"/>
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
    <field number="423" name="PriceType" type="STRING" standing="inert" echo="Y" source="BOEv3 1.0.10, 5">
      <value enum="2" description="PER_CONTRACT"/>
      <value enum="0" description="CABINET" standing="rejected" note="It belongs to Cboe's C1 exchange"/>
      <value enum="1" description="FLEX_PERCENTAGE" standing="rejected" note="It belongs to Cboe's C1 exchange"/>
      <value enum="3" description="FIXED_AMOUNT" standing="rejected" note="It belongs to Cboe's C1 exchange"/>
      <value enum="D" description="FLEX_DAC" standing="rejected" note="It belongs to Cboe's C1 exchange"/>
    </field>
    <field number="424" name="DayOrderQty" type="QTY" standing="sent" source="FIX 2.8 field table" note="The venue may send it; fixvenue does not"/>
    <field number="425" name="DayCumQty" type="QTY" standing="sent" source="FIX 2.8 field table" note="The venue may send it; fixvenue does not"/>
    <field number="426" name="DayAvgPx" type="PRICE" standing="sent" source="FIX 2.8 field table" note="The venue may send it; fixvenue does not"/>
    <field number="434" name="CxlRejResponseTo" type="CHAR" standing="sent">
      <value enum="1" description="ORDER_CANCEL_REQUEST"/>
      <value enum="2" description="ORDER_CANCEL_REPLACE_REQUEST"/>
    </field>
    <field number="439" name="ClearingFirm" type="STRING" standing="inert" echo="Y" source="BOEv3 1.0.10, 5" note="The CMTA number"/>
    <field number="440" name="ClearingAccount" type="STRING" standing="inert" echo="Y" source="BOEv3 1.0.10, 5" note="Also sent as OnBehalfOfSubID"/>
    <field number="442" name="MultilegReportingType" type="STRING" standing="sent" source="FIX 2.8 field table" note="fixvenue sends 1, a single leg, on every fill"/>
    <field number="445" name="EncodedListStatusTextLen" type="LENGTH" standing="inert"/>
    <field number="446" name="EncodedListStatusText" type="DATA" standing="inert"/>
    <field number="448" name="PartyID" type="STRING" standing="sent" source="FIX 2.8 field table" note="The venue may send it; fixvenue does not"/>
    <field number="523" name="PartySubID" type="STRING" standing="sent" source="FIX 2.8 field table" note="The venue may send it; fixvenue does not"/>
    <field number="527" name="SecondaryExecID" type="STRING" standing="sent" source="FIX 2.8 field table" note="The venue may send it; fixvenue does not"/>
    <field number="534" name="NoAffectedOrders" type="NUMINGROUP" standing="sent" source="FIX 2.8 field table" note="The venue may send it; fixvenue does not"/>
    <field number="548" name="CrossID" type="STRING" standing="rejected" source="FIX 2.8 field table" note="It is for crosses and complex orders"/>
    <field number="549" name="CrossType" type="STRING" standing="rejected" source="FIX 2.8 field table" note="It is for crosses and complex orders"/>
    <field number="550" name="CrossPrioritization" type="STRING" standing="rejected" source="FIX 2.8 field table" note="It is for crosses and complex orders"/>
    <field number="552" name="NoSides" type="NUMINGROUP" standing="rejected" source="FIX 2.8 field table" note="It is for crosses and complex orders"/>
    <field number="553" name="Username" type="STRING" standing="emulated"/>
    <field number="554" name="Password" type="STRING" standing="emulated"/>
    <field number="555" name="NoLegs" type="NUMINGROUP" standing="rejected" source="FIX 2.8 field table" note="It is for crosses and complex orders"/>
    <field number="564" name="LegPositionEffect" type="STRING" standing="rejected" source="FIX 2.8 field table" note="It is for crosses and complex orders"/>
    <field number="566" name="LegPrice" type="PRICE" standing="rejected" source="FIX 2.8 field table" note="It is for crosses and complex orders"/>
    <field number="600" name="LegSymbol" type="STRING" standing="rejected" source="FIX 2.8 field table" note="It is for crosses and complex orders"/>
    <field number="608" name="LegCFICode" type="STRING" standing="rejected" source="FIX 2.8 field table" note="It is for crosses and complex orders"/>
    <field number="611" name="LegMaturityDate" type="STRING" standing="rejected" source="FIX 2.8 field table" note="It is for crosses and complex orders"/>
    <field number="612" name="LegStrikePrice" type="PRICE" standing="rejected" source="FIX 2.8 field table" note="It is for crosses and complex orders"/>
    <field number="623" name="LegRatioQty" type="QTY" standing="rejected" source="FIX 2.8 field table" note="It is for crosses and complex orders"/>
    <field number="624" name="LegSide" type="STRING" standing="rejected" source="FIX 2.8 field table" note="It is for crosses and complex orders"/>
    <field number="654" name="LegRefID" type="STRING" standing="rejected" source="FIX 2.8 field table" note="It is for crosses and complex orders"/>
    <field number="789" name="NextExpectedMsgSeqNum" type="INT" standing="emulated"/>
    <field number="1462" name="TargetPartyID" type="STRING" standing="noted" echo="Y" source="BOEv3 1.0.10, 5" note="The directed market maker gets no larger share than any other order"/>
    <field number="1824" name="AffectedOrigClOrdID" type="STRING" standing="sent" source="FIX 2.8 field table" note="The venue may send it; fixvenue does not"/>
    <field number="5179" name="FloorTradeTime" type="STRING" standing="sent" source="FIX 2.8 field table" note="The venue may send it; fixvenue does not"/>
    <field number="5937" name="MarketingFeeCode" type="STRING" standing="sent" source="BOEv3 1.0.10, 5"/>
    <field number="6253" name="DrillThruProtection" type="STRING" standing="rejected" source="FIX 2.8 field table" note="It is for crosses and complex orders"/>
    <field number="6438" name="CrossExclusionIndicator" type="STRING" standing="sent" source="FIX 2.8 field table" note="The venue may send it; fixvenue does not"/>
    <field number="6655" name="CorrectedSize" type="QTY" standing="sent" source="FIX 2.8 field table" note="The venue may send it; fixvenue does not"/>
    <field number="7692" name="RiskReset" type="STRING" standing="emulated" source="BOEv3 1.0.10, 5" note="Letters that release lockouts: S, T, F, E, C and G"/>
    <field number="7694" name="ContraCapacity" type="CHAR" standing="sent" source="BOEv3 1.0.10, 5">
      <value enum="C" description="CUSTOMER"/>
      <value enum="U" description="PROFESSIONAL"/>
      <value enum="F" description="FIRM"/>
      <value enum="B" description="BROKER_DEALER"/>
      <value enum="M" description="MARKET_MAKER"/>
      <value enum="N" description="AWAY_MARKET_MAKER"/>
      <value enum="J" description="JOINT_BACK_OFFICE"/>
    </field>
    <field number="7695" name="MassCancelID" type="STRING" standing="emulated" source="BOEv3 1.0.10, 5"/>
    <field number="7696" name="CancelledOrderCount" type="INT" standing="sent" source="BOEv3 1.0.10, 5"/>
    <field number="7697" name="LockOut" type="BOOLEAN" standing="sent" source="BOEv3 1.0.10, 5"/>
    <field number="7698" name="CustomGroupIDCnt" type="NUMINGROUP" standing="emulated" source="BOEv3 1.0.10, 5"/>
    <field number="7699" name="CustomGroupID" type="INT" standing="emulated" source="BOEv3 1.0.10, 5" note="From 1 to 65535"/>
    <field number="7700" name="MassCancelInst" type="STRING" standing="emulated" source="BOEv3 1.0.10, 5" note="Each position has a meaning"/>
    <field number="7928" name="PreventMatch" type="STRING" standing="emulated" alias="SelfTradePrevention" source="BOEv3 1.0.10, 5" note="An action, a level and an optional group"/>
    <field number="7933" name="RoutingFirmID" type="STRING" standing="emulated" echo="Y" source="BOEv3 1.0.10, 5" note="A mass cancel can filter by it"/>
    <field number="8020" name="DisplayRange" type="QTY" standing="emulated" echo="Y" source="BOEv3 1.0.10, 5"/>
    <field number="8641" name="NoOfSecurities" type="STRING" standing="sent" source="FIX 2.8 field table" note="The venue may send it; fixvenue does not"/>
    <field number="9040" name="AutoMatch" type="STRING" standing="rejected" source="FIX 2.8 field table" note="It is for crosses and complex orders"/>
    <field number="9044" name="AutoMatchPrice" type="PRICE" standing="rejected" source="FIX 2.8 field table" note="It is for crosses and complex orders"/>
    <field number="9303" name="RoutingInst" type="STRING" standing="emulated" source="BOEv3 1.0.10, 5" note="A second character, S or L, allows or forbids a step-up auction">
      <value enum="R" description="ROUTABLE"/>
      <value enum="B" description="BOOK_ONLY"/>
      <value enum="P" description="POST_ONLY"/>
      <value enum="S" description="SUPER_AGGRESSIVE"/>
      <value enum="X" description="AGGRESSIVE"/>
      <value enum="RL" description="ROUTABLE_NO_STEP_UP"/>
      <value enum="BL" description="BOOK_ONLY_NO_STEP_UP"/>
      <value enum="PL" description="POST_ONLY_NO_STEP_UP"/>
      <value enum="SL" description="SUPER_AGGRESSIVE_NO_STEP_UP"/>
      <value enum="XL" description="AGGRESSIVE_NO_STEP_UP"/>
      <value enum="RS" description="ROUTABLE_STEP_UP" standing="noted" note="Only the step-up auction is left out, and the first character holds"/>
      <value enum="BS" description="BOOK_ONLY_STEP_UP" standing="noted" note="Only the step-up auction is left out, and the first character holds"/>
      <value enum="PS" description="POST_ONLY_STEP_UP"/>
      <value enum="SS" description="SUPER_AGGRESSIVE_STEP_UP" standing="noted" note="Only the step-up auction is left out, and the first character holds"/>
      <value enum="XS" description="AGGRESSIVE_STEP_UP" standing="noted" note="Only the step-up auction is left out, and the first character holds"/>
    </field>
    <field number="9324" name="ClearingOptionalData" type="STRING" standing="inert" echo="Y" source="BOEv3 1.0.10, 5"/>
    <field number="9350" name="RouteDeliveryMethod" type="STRING" standing="inert" source="BOEv3 1.0.10, 5" note="Routing always takes the best price first">
      <value enum="RTI" description="ROUTE_TO_IMPROVE"/>
      <value enum="RTF" description="ROUTE_TO_FILL"/>
    </field>
    <field number="9370" name="AuctionID" type="STRING" standing="rejected" source="BOEv3 1.0.10, 5" note="There are no auctions to respond to"/>
    <field number="9400" name="RoutStrategy" type="STRING" standing="emulated" source="BOEv3 1.0.10, 5">
      <value enum="SWPA" description="SWEEP" note="The default"/>
      <value enum="ROUT" description="ALL_MARKETS"/>
      <value enum="DIRC" description="DIRECTED" note="Needs ExDestination"/>
    </field>
    <field number="9465" name="OrderOrigin" type="STRING" standing="inert" echo="Y" source="BOEv3 1.0.10, 5" note="It belongs to Cboe's C1 exchange"/>
    <field number="9479" name="DisplayIndicator" type="STRING" standing="emulated" source="BOEv3 1.0.10, 5">
      <value enum="P" description="PRICE_ADJUST"/>
      <value enum="m" description="MULTIPLE_PRICE_ADJUST"/>
      <value enum="R" description="CANCEL_BACK"/>
      <value enum="V" description="PORT_DEFAULT"/>
    </field>
    <field number="9617" name="ModifySequence" type="STRING" standing="sent" source="FIX 2.8 field table" note="The venue may send it; fixvenue does not"/>
    <field number="9619" name="CancelOrigOnReject" type="CHAR" standing="emulated" source="BOEv3 1.0.10, 5">
      <value enum="N" description="LEAVE_ORDER"/>
      <value enum="Y" description="CANCEL_ORDER"/>
    </field>
    <field number="9620" name="CorrectedPrice" type="PRICE" standing="sent"/>
    <field number="9621" name="AccessFee" type="AMT" standing="sent" own="Y" note="The fee in dollars. EDGX Options sends only FeeCode"/>
    <field number="9688" name="OrigCompID" type="STRING" standing="sent" source="FIX 2.8 field table" note="The venue may send it; fixvenue does not"/>
    <field number="9689" name="OrigSubID" type="STRING" standing="sent" source="FIX 2.8 field table" note="The venue may send it; fixvenue does not"/>
    <field number="9690" name="WorkingPrice" type="PRICE" standing="sent"/>
    <field number="9691" name="DisplayPrice" type="PRICE" standing="sent"/>
    <field number="9730" name="TradeLiquidityIndicator" type="STRING" standing="sent" source="BOEv3 1.0.10, 5" note="The venue may add a second character, from an open set">
      <example enum="A" description="ADDED"/>
      <example enum="R" description="REMOVED"/>
      <example enum="X" description="ROUTED"/>
      <example enum="C" description="OPENING"/>
    </field>
    <field number="9732" name="AttributedQuote" type="CHAR" standing="inert" source="BOEv3 1.0.10, 5">
      <value enum="N" description="NONE"/>
      <value enum="Y" description="EFID"/>
      <value enum="C" description="CLIENT_ID"/>
      <value enum="Z" description="EFID_AND_CLIENT_ID"/>
    </field>
    <field number="9849" name="LastPriority" type="STRING" standing="rejected" source="FIX 2.8 field table" note="It is for crosses and complex orders"/>
    <field number="9882" name="FeeCode" type="STRING" standing="sent" source="BOEv3 1.0.10, 5" note="An open set. The codes that fixvenue sends are assumed"/>
    <field number="9946" name="GiveUpFirmID" type="STRING" standing="rejected" source="BOEv3 1.0.10, 5" note="It is for crosses and complex orders"/>
    <field number="20012" name="Held" type="STRING" standing="inert" echo="Y" source="BOEv3 1.0.10, 5" note="It belongs to Cboe's C1 exchange"/>
    <field number="21005" name="FLEXHedgeExecInst" type="STRING" standing="rejected" source="FIX 2.8 field table" note="FLEX options are not emulated"/>
    <field number="21008" name="FLEXPreFacilPrice" type="PRICE" standing="rejected" source="FIX 2.8 field table" note="FLEX options are not emulated"/>
    <field number="21010" name="FLEXAuctionDuration" type="STRING" standing="rejected" source="FIX 2.8 field table" note="FLEX options are not emulated"/>
    <field number="21050" name="ReportingValue" type="STRING" standing="sent" source="FIX 2.8 field table" note="The venue may send it; fixvenue does not"/>
    <field number="21053" name="ClearingSymbol" type="STRING" standing="sent" source="FIX 2.8 field table" note="The venue may send it; fixvenue does not"/>
    <field number="21097" name="FrequentTraderID" type="STRING" standing="inert" echo="Y" source="BOEv3 1.0.10, 5" note="It belongs to Cboe's C1 exchange"/>
    <field number="21098" name="TradeThroughAlertType" type="STRING" standing="sent" source="FIX 2.8 field table" note="The venue may send it; fixvenue does not"/>
    <field number="22002" name="StrategyID" type="STRING" standing="rejected" source="FIX 2.8 field table" note="It is for crosses and complex orders"/>
    <field number="22003" name="ORS" type="STRING" standing="inert" echo="Y" source="BOEv3 1.0.10, 5" note="It belongs to Cboe's C1 exchange"/>
    <field number="22004" name="ClosingPrice" type="PRICE" standing="sent" source="FIX 2.8 field table" note="The venue may send it; fixvenue does not"/>
    <field number="22005" name="ComboOrder" type="STRING" standing="rejected" source="FIX 2.8 field table" note="It is for crosses and complex orders"/>
    <field number="22006" name="Compression" type="STRING" standing="inert" echo="Y" source="BOEv3 1.0.10, 5" note="It belongs to Cboe's C1 exchange"/>
    <field number="22008" name="EquityPartyID" type="STRING" standing="rejected" source="FIX 2.8 field table" note="It is for crosses and complex orders"/>
    <field number="22011" name="EquityTradePrice" type="PRICE" standing="rejected" source="FIX 2.8 field table" note="It is for crosses and complex orders"/>
    <field number="22012" name="EquityTradeSize" type="STRING" standing="rejected" source="FIX 2.8 field table" note="It is for crosses and complex orders"/>
    <field number="22013" name="EquityTradeVenue" type="STRING" standing="rejected" source="FIX 2.8 field table" note="It is for crosses and complex orders"/>
    <field number="22014" name="EquityBuyClearingFirm" type="STRING" standing="rejected" source="FIX 2.8 field table" note="It is for crosses and complex orders"/>
    <field number="22015" name="EquitySellClearingFirm" type="STRING" standing="rejected" source="FIX 2.8 field table" note="It is for crosses and complex orders"/>
    <field number="22016" name="EquityExDestination" type="STRING" standing="rejected" source="FIX 2.8 field table" note="It is for crosses and complex orders"/>
    <field number="22017" name="SessionEligibility" type="CHAR" standing="emulated" echo="Y" source="BOEv3 1.0.10, 5" note="It matters only when Global Trading Hours are on">
      <value enum="R" description="REGULAR_HOURS"/>
      <value enum="A" description="ALL_SESSIONS"/>
      <value enum="B" description="REGULAR_HOURS_AND_CURB"/>
    </field>
    <field number="22018" name="TiedHedge" type="STRING" standing="rejected" source="FIX 2.8 field table" note="It is for crosses and complex orders"/>
    <field number="22020" name="InitialClientOrderID" type="STRING" standing="sent" source="FIX 2.8 field table" note="The venue may send it; fixvenue does not"/>
    <field number="22021" name="TerminalOperatorID" type="STRING" standing="inert" echo="Y" source="FIX 2.8 field table"/>
    <field number="22022" name="AdditionalClientInfo" type="STRING" standing="inert" echo="Y" source="FIX 2.8 field table"/>
    <field number="22023" name="Delta" type="STRING" standing="sent" source="FIX 2.8 field table" note="The venue may send it; fixvenue does not"/>
    <field number="22024" name="LegDelta" type="STRING" standing="rejected" source="FIX 2.8 field table" note="It is for crosses and complex orders"/>
    <field number="22025" name="ReferencePrice" type="PRICE" standing="rejected" source="FIX 2.8 field table" note="FLEX options are not emulated"/>
    <field number="22026" name="CrossInitiator" type="STRING" standing="rejected" source="FIX 2.8 field table" note="It is for crosses and complex orders"/>
    <field number="22028" name="CrossOnBehalfOfID" type="STRING" standing="rejected" source="FIX 2.8 field table" note="It is for crosses and complex orders"/>
    <field number="22049" name="FloorTraderAcronym" type="STRING" standing="sent" source="FIX 2.8 field table" note="The venue may send it; fixvenue does not"/>
    <field number="22058" name="SubreasonText" type="STRING" standing="sent" source="BOEv3 1.0.10, 6.3"/>
    <field number="22060" name="EquityTransactTime" type="STRING" standing="rejected" source="FIX 2.8 field table" note="It is for crosses and complex orders"/>
    <field number="22100" name="FloorDestination" type="STRING" standing="inert" echo="Y" source="BOEv3 1.0.10, 5" note="It belongs to Cboe's C1 exchange"/>
    <field number="22303" name="FloorRoutingInst" type="CHAR" standing="inert" source="BOEv3 1.0.10, 5">
      <value enum="E" description="ELECTRONIC_ONLY"/>
      <value enum="D" description="DIRECT" standing="rejected" note="It is for the floor of C1"/>
      <value enum="X" description="FLOOR_IF_NEEDED" standing="rejected" note="It is for the floor of C1"/>
    </field>
    <field number="22624" name="EquityLegShortSell" type="STRING" standing="rejected" source="FIX 2.8 field table" note="It is for crosses and complex orders"/>
    <field number="25007" name="AllocExecRefID" type="STRING" standing="sent" source="FIX 2.8 field table" note="The venue may send it; fixvenue does not"/>
    <field number="25008" name="AllocClearingFirm" type="STRING" standing="sent" source="FIX 2.8 field table" note="The venue may send it; fixvenue does not"/>
    <field number="25009" name="AllocClOrdID" type="STRING" standing="sent" source="FIX 2.8 field table" note="The venue may send it; fixvenue does not"/>
    <field number="25017" name="MatchingUnit" type="INT" standing="emulated" source="FIX 2.8 field table" note="fixvenue has one unit, so a value above 1 is rejected as not emulated"/>
    <field number="25018" name="CorrectedStrikePrice" type="PRICE" standing="sent" source="FIX 2.8 field table" note="The venue may send it; fixvenue does not"/>
    <field number="25019" name="OccID" type="STRING" standing="sent" source="FIX 2.8 field table" note="The venue may send it; fixvenue does not"/>
  </fields>
</fix>
