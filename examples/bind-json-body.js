// An HTTP handler that binds a JSON body to a dictionary whose names ignore case.
// Serve it with createServer(greet).listen(8080, '127.0.0.1'), and post {"NAME": "Ada"}.
import { ArgumentError, Dictionary, StringComparer } from 'hotdict';

const MOST_BODY_BYTES = 65_536;

/** The body as text, or undefined if it is too long. The excess is read and dropped, so that the reply arrives. */
async function readBody(request) {
  const chunks = [];
  let bytes = 0;
  for await (const chunk of request) {
    bytes += chunk.length;
    if (bytes <= MOST_BODY_BYTES) chunks.push(chunk);
  }
  return bytes <= MOST_BODY_BYTES ? Buffer.concat(chunks).toString() : undefined;
}

export async function greet(request, response) {
  const reply = (status, body) =>
    response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
  try {
    const text = await readBody(request);
    if (text === undefined) return reply(413, { message: `Send at most ${MOST_BODY_BYTES} bytes.` });
    const fields = Dictionary.fromObject(JSON.parse(text), { comparer: StringComparer.ordinalIgnoreCase });
    reply(200, { hello: fields.getValueOrDefault('name', 'stranger'), fields });
  } catch (error) {
    const isBadRequest = error instanceof ArgumentError || error instanceof SyntaxError;
    if (isBadRequest) reply(400, { error: error.name, message: error.message });
    else reply(500, { message: 'The request could not be handled.' });
  }
}
