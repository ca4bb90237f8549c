package io.hwspring.cloud.emulator.internal.kms;

import io.hwspring.cloud.emulator.internal.kit.Jca;
import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.Signature;
import java.util.Arrays;
import java.util.HexFormat;
import javax.crypto.Cipher;

/** Signs and checks digests. The JDK's own RSA-PSS takes only whole messages, so its padding (RFC 8017) is here. */
final class Signatures {
    private Signatures() {}

    /** The hash function of an algorithm such as {@code ECDSA_SHA_256}. */
    static String hash(String algorithm) {
        return "SHA-" + algorithm.substring(algorithm.length() - 3);
    }

    /** @param data a digest; for Ed25519 the message */
    static byte[] sign(KeyPair pair, String algorithm, byte[] data) {
        return Jca.run(() -> {
            if (algorithm.startsWith("RSASSA_PSS")) {
                Cipher rsa = Cipher.getInstance("RSA/ECB/NoPadding");
                rsa.init(Cipher.ENCRYPT_MODE, pair.getPrivate());
                return rsa.doFinal(pss(hash(algorithm), data, KeyMaterial.random(data.length), rsa.getOutputSize(1)));
            }
            Signature signer = Signature.getInstance(jdkName(algorithm));
            signer.initSign(pair.getPrivate());
            signer.update(framed(algorithm, data));
            return signer.sign();
        });
    }

    static boolean verify(KeyPair pair, String algorithm, byte[] data, byte[] signature) {
        try {
            if (algorithm.startsWith("RSASSA_PSS")) {
                Cipher rsa = Cipher.getInstance("RSA/ECB/NoPadding");
                rsa.init(Cipher.DECRYPT_MODE, pair.getPublic());
                return signature.length == rsa.getOutputSize(1) && isPss(hash(algorithm), data, rsa.doFinal(signature));
            }
            Signature checker = Signature.getInstance(jdkName(algorithm));
            checker.initVerify(pair.getPublic());
            checker.update(framed(algorithm, data));
            return checker.verify(signature);
        } catch (GeneralSecurityException e) {
            // What is not even shaped like a signature is a wrong one.
            return false;
        }
    }

    private static String jdkName(String algorithm) {
        return algorithm.startsWith("RSA")
                ? "NONEwithRSA"
                : algorithm.startsWith("ECDSA") ? "NONEwithECDSA" : "Ed25519";
    }

    /** PKCS #1 signs the digest together with the name of its function. */
    private static byte[] framed(String algorithm, byte[] data) {
        String prefix = switch (algorithm) {
            case "RSASSA_PKCS1_V1_5_SHA_256" -> "3031300d060960864801650304020105000420";
            case "RSASSA_PKCS1_V1_5_SHA_384" -> "3041300d060960864801650304020205000430";
            case "RSASSA_PKCS1_V1_5_SHA_512" -> "3051300d060960864801650304020305000440";
            default -> "";
        };
        return Jca.concat(HexFormat.of().parseHex(prefix), data);
    }

    private static byte[] pss(String hash, byte[] digest, byte[] salt, int length) {
        byte[] seed = Jca.digest(hash, Jca.concat(new byte[8], digest, salt));
        byte[] padding = new byte[length - seed.length - salt.length - 2];
        byte[] block = masked(hash, seed, Jca.concat(padding, new byte[] {1}, salt));
        block[0] &= 0x7f;
        return Jca.concat(block, seed, new byte[] {(byte) 0xbc});
    }

    /** Takes the salt out, which is as long as the digest, and pads again with it. */
    private static boolean isPss(String hash, byte[] digest, byte[] padded) {
        int end = padded.length - digest.length - 1;
        byte[] block = masked(hash, Arrays.copyOfRange(padded, end, padded.length - 1), Arrays.copyOf(padded, end));
        return Arrays.equals(
                padded, pss(hash, digest, Arrays.copyOfRange(block, end - digest.length, end), padded.length));
    }

    /** The block, XORed with MGF1 of the seed. */
    private static byte[] masked(String hash, byte[] seed, byte[] block) {
        byte[] result = block.clone();
        for (int start = 0; start < block.length; start += seed.length) {
            byte[] counter = ByteBuffer.allocate(4).putInt(start / seed.length).array();
            byte[] mask = Jca.digest(hash, Jca.concat(seed, counter));
            for (int i = 0; i < mask.length && start + i < block.length; i++) {
                result[start + i] ^= mask[i];
            }
        }
        return result;
    }
}
