/** The bytes of a file that the build gzipped and wrote in base64. */
export declare function unpack(packed: string): Promise<ArrayBuffer>;
