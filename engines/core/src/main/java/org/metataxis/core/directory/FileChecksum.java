package org.metataxis.core.directory;

/**
 * The size and checksum of one file of a model.
 *
 * @param bytes its length
 * @param crc32c its CRC-32C, in hexadecimal
 */
public record FileChecksum(long bytes, String crc32c) {}
