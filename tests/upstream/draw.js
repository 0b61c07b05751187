// Usage: node draw.js JOBS.json
// Draws each job's Pango markup with the libraries inside sharp, writes the ink
// as a PGM file, and prints the libraries' versions.
"use strict";

const { readFileSync, writeFileSync } = require("node:fs");
const sharp = require("sharp");

async function coverage({ markup, font, colour }) {
  const picture = sharp({ text: { text: markup, font, dpi: 72, rgba: colour } });
  const { data, info } = await picture
    .extractChannel(colour ? "alpha" : 0)
    .raw()
    .toBuffer({ resolveWithObject: true });
  return [`P5 ${info.width} ${info.height} 255\n`, data];
}

async function main() {
  sharp.cache(false);
  sharp.concurrency(1);

  for (const job of JSON.parse(readFileSync(process.argv[2], "utf8"))) {
    const parts = await coverage(job).catch((error) => {
      if (!/no text to render/.test(error.message)) throw error;
      return ["P5 0 0 255\n"];
    });
    writeFileSync(job.output, Buffer.concat(parts.map((part) => Buffer.from(part))));
  }
  console.log(JSON.stringify(sharp.versions));
}

main();
