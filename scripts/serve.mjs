import { files, listen } from "./server.mjs";

const port = Number(process.env.PORT ?? 8080);
const { url } = await listen(files("dist"), port).catch(() => {
  console.log(`==> Port ${port} is taken, so another is used`);
  return listen(files("dist"));
});
console.log(`==> Open ${url} (Ctrl-C stops the server)`);
