package org.headrace.io.text;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;

/**
 * Opens a file's bytes, unpacking them if the content, whatever the name, is gzip or a zip of one
 * file.
 */
final class Bytes {
  private static final int BUFFER = 1 << 16;
  private static final int ZIP_MAGIC = 'P' | ('K' << 8);

  private Bytes() {}

  /** The bytes, of which there may be {@code most}, packed or unpacked. */
  static InputStream open(Path path, long most) throws IOException {
    Limits.check(path, Files.size(path), most, "bytes");
    InputStream in = new BufferedInputStream(Files.newInputStream(path), BUFFER);
    try {
      in.mark(2);
      int magic = in.read() | (in.read() << 8);
      in.reset();
      if (magic == GZIPInputStream.GZIP_MAGIC) {
        return new Unpacked(new GZIPInputStream(in, BUFFER), path, most);
      } else if (magic == ZIP_MAGIC && holdsOneFile(path)) {
        ZipInputStream zip = new ZipInputStream(in, StandardCharsets.ISO_8859_1);
        zip.getNextEntry();
        return new Unpacked(zip, path, most);
      }
      return in;
    } catch (IOException e) {
      in.close();
      throw e instanceof EOFException || e instanceof ZipException ? damaged(e) : e;
    }
  }

  /** Any other archive is left to the reader of workbooks. */
  private static boolean holdsOneFile(Path path) {
    try (ZipFile zip = new ZipFile(path.toFile(), StandardCharsets.ISO_8859_1)) {
      return zip.size() == 1;
    } catch (IOException e) {
      return false;
    }
  }

  private static IOException damaged(IOException cause) {
    return new IOException("the archive is damaged or cut short. Pack it again", cause);
  }

  private static final class Unpacked extends FilterInputStream {
    private final Path path;
    private final long most;
    private long count;

    Unpacked(InputStream unpacking, Path path, long most) {
      super(unpacking);
      this.path = path;
      this.most = most;
    }

    @Override
    public int read(byte[] into, int from, int length) throws IOException {
      try {
        int read = super.read(into, from, length);
        count += Math.max(0, read);
        Limits.check(path, count, most, "bytes when unpacked");
        return read;
      } catch (EOFException | ZipException e) {
        throw damaged(e);
      }
    }
  }
}
