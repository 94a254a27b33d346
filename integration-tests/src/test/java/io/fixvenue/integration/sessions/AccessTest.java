package io.fixvenue.integration.sessions;

import static io.fixvenue.integration.fixture.RawFirm.buy;
import static io.fixvenue.integration.fixture.RawFirm.now;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.fixvenue.acceptor.VenueException;
import io.fixvenue.acceptor.WireMessage;
import io.fixvenue.acceptor.quickfixj.QuickFixSettings;
import io.fixvenue.acceptor.quickfixj.SessionOptions;
import io.fixvenue.integration.fixture.RawFirm;
import io.fixvenue.integration.fixture.StockFirm;
import io.fixvenue.integration.fixture.VenueFixture;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLSocket;
import javax.net.ssl.TrustManagerFactory;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Who may log on, and TLS. */
class AccessTest extends VenueFixture {
    private static final String FIRMS = "firms=[{compId: A, password: sesame}, {compId: B}]";
    private static Path keystore;

    @BeforeAll
    static void makeAKey(@TempDir Path folder) throws Exception {
        keystore = folder.resolve("venue.p12");
        List<String> command = new ArrayList<>(List.of(System.getProperty("java.home") + "/bin/keytool"));
        command.addAll(List.of("-genkeypair -keyalg EC -dname CN=localhost -storepass changeit".split(" ")));
        command.addAll(List.of("-keystore", keystore.toString()));
        assertThat(new ProcessBuilder(command).start().waitFor()).isZero();
    }

    @ParameterizedTest
    @CsvSource({
        "FIX.4.2, 35=D|34=1|49=A|52=NOW|56=EDGX, must be a Logon",
        "FIX.4.2, 35=A|34=1|52=NOW|56=EDGX|98=0|108=30, SenderCompID(49)",
        "FIX.4.2, 35=A|34=1|49=A|52=NOW|56=NYSE|98=0|108=30, TargetCompID(56)",
        "FIX.4.0, 35=A|34=1|49=A|52=NOW|56=EDGX|98=0|108=30, BeginString(8)",
        "FIX.4.2, 35=A|34=0|49=A|52=NOW|56=EDGX|98=0|108=30, MsgSeqNum(34)",
        "FIX.4.2, 35=A|34=1|49=A|52=20240603-14:00:00|56=EDGX|98=0|108=30, SendingTime(52) must be UTC",
        "FIX.4.2, 35=A|34=1|49=A|52=NOW|56=EDGX|98=0, HeartBtInt(108)",
        "FIX.4.2, 35=A|34=1|49=A|52=NOW|56=EDGX|98=0|108=-1, 108",
        "FIX.4.2, 35=A|34=1|49=A|52=NOW|56=EDGX|98=1|108=30, EncryptMethod(98)",
        "FIX.4.2, 35=A|34=7|49=A|52=NOW|56=EDGX|98=0|108=30|141=Y, MsgSeqNum(34) must be 1",
        "FIXT.1.1, 35=A|34=1|49=A|52=NOW|56=VENUE|98=0|108=30, 1137",
    })
    void aBadLogonIsToldWhyAndLeavesNoSession(String version, String fields, String words) {
        start();
        connect("A").write(RawFirm.frame(version, fields.replace("NOW", now()))).expectLogout(words);
        assertThat(venue.sessions()).isEmpty();
    }

    @Test
    void onlyListedFirmsLogOnAndEachWithItsPassword() {
        start(FIRMS);
        connect("C").send("A", "98=0|108=30").expectLogout("C is not in the venue's list of firms");
        connect("A").send("A", "98=0|108=30").expectLogout("needs a Password(554)");
        connect("A").send("A", "98=0|108=30|554=Sesame").expectLogout("the password of A is wrong");

        connect("A").send("A", "98=0|108=30|554=sesame").expect("35=A|34=1");
        connect("A")
                .speaking("FIX.4.2", "VENUE")
                .send("A", "98=0|108=30|95=6|96=sesame")
                .expect("35=A|34=1");
        logOn("B");
        assertThat(venue.transcript("A")).extracting(WireMessage::text).noneMatch(text -> text.contains("esame"));
    }

    @Test
    void aResetWithinASessionNeedsThePasswordToo() {
        start(FIRMS);
        RawFirm firm = connect("A");
        firm.send("A", "98=0|108=30|554=sesame").expect("35=A");

        firm.send(1, "A", "98=0|108=30|141=Y").expectLogout("needs a Password(554)");
        assertThat(session("A").nextIn()).isEqualTo(2);
    }

    @Test
    void strictMirrorsTheSubIdsOnEveryMessage() {
        start("strict=true");
        connect("A").send("A", "98=0|108=30").expectLogout("50");

        RawFirm firm = connect("A");
        firm.send("A", "50=DESK|57=TEST|98=0|108=30").expect("35=A|50=TEST|57=DESK");
        firm.send("D", "50=DESK|57=TEST|" + buy("a")).expect("150=0|50=TEST|57=DESK");
        firm.send("2", "50=DESK|57=TEST|7=1|16=0").expect("35=4|50=TEST|57=DESK");
    }

    @Test
    void aCompIdNeverBecomesAPath(@TempDir Path parent) {
        dataFolder = parent.resolve("a/data");
        start("journal.snapshotAfter=1KB");
        RawFirm firm = logOn("../../escape");
        firm.send("D", buy("a")).send("D", buy("b")).send("D", buy("c")).drain();
        venue.close();

        assertThat(parent.toFile().list()).containsExactly("a");
        assertThat(dataFolder.getParent().toFile().list()).containsExactly("data");
        assertThat(dataFolder.toFile().listFiles())
                .extracting(File::getName)
                .containsExactlyInAnyOrder("lock", "journal", "sent-1");
    }

    @Test
    void aQuickFixClientTradesOverTls() {
        start("tls.keystore=" + keystore, "tls.password=changeit");
        StockFirm firm =
                closing(StockFirm.standard("A", withTheKey())).connect(port()).awaitLogon(1);

        firm.send("D", buy("a"));
        firm.awaitOutcomes("a:0");
    }

    @ParameterizedTest
    @ValueSource(strings = {"TLSv1.2", "TLSv1.3"})
    void tlsCarriesABurstAndALogoutWhileOthersStallOrSpeakPlainly(String protocol) throws Exception {
        start("tls.keystore=" + keystore, "tls.password=changeit");
        connect("STALLED").write("\026\003\001");
        connect("PLAIN").send("A", "98=0|108=30").expectClosed();
        SSLSocket socket = (SSLSocket) trustingTheVenue().getSocketFactory().createSocket("127.0.0.1", port());
        socket.setEnabledProtocols(new String[] {protocol});
        RawFirm firm = closing(new RawFirm(socket, "A")).logOn();

        StringBuilder burst = new StringBuilder();
        for (int i = 0; i < 5000; i++) {
            burst.append(firm.next("D", buy("o" + i)));
        }
        assertThat(firm.write(burst.toString()).drain()).hasSize(5000);
        firm.send("5", "").expect("35=5");
        firm.expectClosed();
    }

    @Test
    void aKeystoreThatDoesNotOpenIsOneLine() {
        assertThatThrownBy(() -> start("tls.keystore=" + keystore, "tls.password=guess"))
                .isInstanceOf(VenueException.class)
                .hasMessageContaining("tls.keystore")
                .hasMessageNotContaining("guess");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"EnabledProtocols | TLSv1.3,TLS1.2 | TLS1.2", "CipherSuites | NOPE | NOPE"})
    void aProtocolOrCipherThatJavaLacksIsRefusedAtTheStart(
            String key, String names, String lacking, @TempDir Path folder) throws Exception {
        options = new SessionOptions(
                QuickFixSettings.read(Files.writeString(folder.resolve("tls.cfg"), key + "=" + names)), null);

        assertThatThrownBy(() -> start("tls.keystore=" + keystore, "tls.password=changeit"))
                .isInstanceOf(VenueException.class)
                .hasMessageContaining(key + " has '" + lacking + "'");
    }

    @Test
    void aClientCertificateIsDemandedWhenTheQuickFixSettingsSaySo(@TempDir Path folder) throws Exception {
        String settings =
                "SocketUseSSL=Y\nNeedClientAuth=Y\nSocketKeyStore=KEYS\nSocketKeyStorePassword=changeit\nSocketTrustStore=KEYS\nSocketTrustStorePassword=changeit";
        Path file = Files.writeString(folder.resolve("tls.cfg"), settings.replace("KEYS", keystore.toString()));
        options = new SessionOptions(QuickFixSettings.read(file), null);
        start();

        SSLSocket anonymous =
                closing((SSLSocket) trustingTheVenue().getSocketFactory().createSocket("127.0.0.1", port()));
        anonymous.setEnabledProtocols(new String[] {"TLSv1.2"});
        assertThatThrownBy(anonymous::startHandshake).isInstanceOf(IOException.class);
        closing(StockFirm.standard("A", withTheKey())).connect(port()).awaitLogon(1);
    }

    @Test
    void firmsOnTlsFillEachOtherAtOnce() throws Exception {
        start("tls.keystore=" + keystore, "tls.password=changeit", "log.messages=false");
        List<CompletableFuture<Void>> firms = new ArrayList<>();
        for (int side : new int[] {1, 2, 1, 2}) {
            RawFirm firm = closing(new RawFirm(
                            trustingTheVenue().getSocketFactory().createSocket("127.0.0.1", port()),
                            "F" + firms.size()))
                    .logOn();
            Runnable trade = () -> {
                for (int i = 0; i < 1000; i++) {
                    firm.send("D", RawFirm.order("o" + i, side, 100, "10.00"));
                }
                for (int i = 0; i < 2000; i++) {
                    firm.expect("35=8|34=" + (i + 2));
                }
            };
            firms.add(CompletableFuture.runAsync(trade, work -> new Thread(work).start()));
        }

        firms.forEach(CompletableFuture::join);
        assertThat(sharesBid()).isZero();
    }

    private static Map<String, String> withTheKey() {
        return Map.of(
                "SocketUseSSL", "Y",
                "SocketKeyStore", keystore.toString(),
                "SocketKeyStorePassword", "changeit",
                "SocketTrustStore", keystore.toString(),
                "SocketTrustStorePassword", "changeit");
    }

    private static SSLContext trustingTheVenue() throws Exception {
        KeyStore keys = KeyStore.getInstance("PKCS12");
        try (InputStream file = Files.newInputStream(keystore)) {
            keys.load(file, "changeit".toCharArray());
        }
        TrustManagerFactory trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
        trust.init(keys);
        SSLContext context = SSLContext.getInstance("TLS");
        context.init(null, trust.getTrustManagers(), null);
        return context;
    }
}
