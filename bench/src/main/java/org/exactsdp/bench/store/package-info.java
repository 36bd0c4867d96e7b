/**
 * What outlives a process: programs, a solve's modular images and a sweep's finished cases, as
 * checksummed FlatBuffers that are written whole or not at all. The schema is {@code
 * src/main/flatbuffers/store.fbs}, and {@code regenerate} beside it writes {@code src/generated}.
 */
@NullMarked
package org.exactsdp.bench.store;

import org.jspecify.annotations.NullMarked;
