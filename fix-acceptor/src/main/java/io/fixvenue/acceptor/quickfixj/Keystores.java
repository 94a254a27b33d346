package io.fixvenue.acceptor.quickfixj;

import io.fixvenue.acceptor.VenueException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.KeyStoreException;
import java.security.NoSuchAlgorithmException;
import java.util.Collections;
import java.util.List;
import java.util.Properties;
import java.util.function.Function;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLParameters;

/**
 * Opens the TLS files before QuickFIX/J does. It would go on with no key if the keystore is missing, and trust every
 * client's certificate if the trust store is.
 */
final class Keystores {
    private Keystores() {}

    static void check(Properties port, QuickFixSettings file) {
        boolean needsCertificate = "Y".equals(port.getProperty("NeedClientAuth"));
        if (!"Y".equals(port.getProperty("SocketUseSSL"))) {
            if (needsCertificate) {
                throw file.mistake("NeedClientAuth=Y needs TLS: set SocketUseSSL=Y, or tls.keystore");
            }
            return;
        }
        for (String key :
                needsCertificate ? List.of("SocketKeyStore", "SocketTrustStore") : List.of("SocketKeyStore")) {
            String path = port.getProperty(key);
            if (path == null) {
                throw file.mistake("these TLS settings need " + key + ", a PKCS12 or JKS file");
            }
            String password = port.getProperty(key + "Password", "");
            check(Path.of(path), password, key.equals("SocketKeyStore"), key, key + "Password");
        }
        checkNames(port, "EnabledProtocols", SSLParameters::getProtocols, file);
        checkNames(port, "CipherSuites", SSLParameters::getCipherSuites, file);
    }

    /** With a name that Java lacks, the port would open and then drop every connection without a word. */
    private static void checkNames(
            Properties port, String key, Function<SSLParameters, String[]> kind, QuickFixSettings file) {
        String names = port.getProperty(key);
        if (names == null) {
            return;
        }
        List<String> supported;
        try {
            supported = List.of(kind.apply(SSLContext.getDefault().getSupportedSSLParameters()));
        } catch (NoSuchAlgorithmException e) {
            throw new VenueException("this Java has no TLS: " + e.getMessage(), e);
        }
        for (String name : names.split(",")) {
            if (!supported.contains(name)) {
                throw file.mistake(key + " has '" + name + "', which this Java lacks. Give names such as "
                        + supported.get(0) + ", separated by commas alone");
            }
        }
    }

    static void check(Path path, String password, boolean needsKey, String pathName, String passwordName) {
        try (InputStream file = Files.newInputStream(path)) {
            KeyStore store = KeyStore.getInstance("PKCS12");
            store.load(file, password.isEmpty() ? null : password.toCharArray());
            for (String alias : Collections.list(store.aliases())) {
                if (!needsKey || store.isKeyEntry(alias)) {
                    return;
                }
            }
            throw new KeyStoreException("it holds none");
        } catch (IOException | GeneralSecurityException e) {
            throw new VenueException(
                    pathName + " is no PKCS12 or JKS file with a " + (needsKey ? "key" : "certificate") + " that "
                            + passwordName + " opens: " + e.getMessage(),
                    e);
        }
    }
}
