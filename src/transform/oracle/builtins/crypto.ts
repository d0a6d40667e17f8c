/** `DBMS_CRYPTO`, by way of pgcrypto. */
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type { Value } from '../../shared/dialect.js';
import { BuiltinCall, type Builtin, type BuiltinTable } from '../../shared/expressions/builtins.js';
import { constantNumber, typed } from '../../shared/expressions/values.js';
import { coerce, textAsBytes, toText, truncated } from '../values/coerce.js';
import { BINARY, RAW } from '../values/types.js';
import { constants, supplied } from './parameters.js';

function bytes(call: BuiltinCall, index: number): pg.Expression {
  const value = call.argument(index);
  // Any other text is the hexadecimal form of a RAW.
  const isClob = value.type.kind === 'string' && value.type.lob;
  return isClob ? textAsBytes(toText(value)) : coerce(value, BINARY, 'exact');
}

/** `names` are in the order of Oracle's numbers, which start at 1. */
function algorithm(value: Value, names: string[]): pg.Expression {
  const known = names[(constantNumber(value) ?? 0) - 1];
  return known
    ? make.string(known)
    : { kind: 'subscript', array: { kind: 'array', items: names.map(make.string) }, index: truncated(value) };
}

function ciphering(name: 'encrypt' | 'decrypt'): Builtin {
  return supplied(
    'src typ key iv=',
    `\`${name}_iv\` of pgcrypto`,
    (call) => {
      const start =
        call.argument(3).type.kind === 'null'
          ? make.string('')
          : make.call('coalesce', bytes(call, 3), make.string(''));
      const cipher = make.helper('cipher_name', truncated(call.argument(1)));
      return typed(make.call(`${name}_iv`, bytes(call, 0), bytes(call, 2), start, cipher), RAW);
    },
    'Only AES, DES and 3DES, with CBC or ECB, and PKCS5 or no padding. Another cipher fails when it runs.',
  );
}

const SHA = ['sha1', 'sha256', 'sha384', 'sha512'];

export const CRYPTO_BUILTINS: BuiltinTable = {
  'dbms_crypto.hash': supplied('src typ', '`digest` of pgcrypto', (call) =>
    typed(make.call('digest', bytes(call, 0), algorithm(call.argument(1), ['md4', 'md5', ...SHA])), RAW),
  ),
  'dbms_crypto.mac': supplied('src typ key', '`hmac` of pgcrypto', (call) =>
    typed(
      make.call('hmac', bytes(call, 0), bytes(call, 2), algorithm(call.argument(1), ['md5', ...SHA])),
      RAW,
    ),
  ),
  'dbms_crypto.encrypt': ciphering('encrypt'),
  'dbms_crypto.decrypt': ciphering('decrypt'),
  'dbms_crypto.randombytes': supplied('number_bytes', '`gen_random_bytes` of pgcrypto', (call) =>
    typed(make.call('gen_random_bytes', truncated(call.argument(0))), RAW),
  ),
  ...constants('dbms_crypto', {
    hash_md4: 1,
    hash_md5: 2,
    hash_sh1: 3,
    hash_sh256: 4,
    hash_sh384: 5,
    hash_sh512: 6,
    hmac_md5: 1,
    hmac_sh1: 2,
    hmac_sh256: 3,
    hmac_sh384: 4,
    hmac_sh512: 5,
    encrypt_des: 1,
    encrypt_3des: 3,
    encrypt_aes128: 6,
    encrypt_aes192: 7,
    encrypt_aes256: 8,
    chain_cbc: 256,
    chain_ecb: 768,
    pad_pkcs5: 4096,
    pad_none: 8192,
    des_cbc_pkcs5: 4353,
    des3_cbc_pkcs5: 4355,
    aes_cbc_pkcs5: 4358,
  }),
};
