import { copyMasker } from './mask-copies';
import { maskSecrets, maskText } from './mask-secrets';
import { looksSecret } from './secret-names';

const names = (list: string) => list.trim().split(/\s+/);

describe('looksSecret', () => {
  it.each(
    names(`password newPassword PASSWORD2 userpassword password_hash API-Key apikey APIKeys key
    radius_secret auth.token PIN totp passkey snmp_community community snmpCommunityName rocommunity
    wpa_psk wpa2PreSharedKey wifipass wep_key1 pppoe_pwd tacacs_key PrivateKey PresharedKey
    Cleartext-Password Password-With-Header Password.Cleartext Digest-HA1 Mikrotik-Wireless-MPKey
    enable_secret bgp_md5_key snmp_v3_priv recovery_codes card_number secret_id sim_puk Passwort
    password_for_account secretary_password clientsecret password_type_7 Set-Cookie
    snmp_ro pincode rootpw bgp_md5 vrrp_auth macsec_cak ploam tls-crypt mfa_code 2fa_code
    community_v2c db_creds hasło 密码`),
  )('masks %s', (name) => expect(looksSecret(name)).toBe(true));

  it.each(
    names(`passenger shipping keyboard price q min_password_length minPasswordLength secretary
    secretariat_email password_changed_at password_policy.min_digits token_expiry tokenizer bypass
    api_key_id public_key ssh_public_key sort_key monkey bgp_community community_name passport
    has_password require_pin passwordless_login key_length cookie_consent authorization_status
    password_min_uppercase password_lockout_threshold last_password_change PasswordAuthentication
    key_account_manager wpa_group_rekey totp_digits authorized_keys default_bearer md5`),
  )('keeps %s', (name) => expect(looksSecret(name)).toBe(false));
});

describe('maskText', () => {
  // § stands for the secret.
  it.each([
    'sftp://ops:§@host/in',
    'redis://:§@host, then https://host:8080/a?to=ann@example.com',
    'https://host/reset?user=ann&access_token=§&page=2',
    'https://host/blob?sv=1&sig=§',
    'Server=db;User Id=sa;Password=§;Encrypt=true',
    "host=db user=ann password='§' dbname=x",
    'ann:§@tcp(db:3306)/x',
    'Copied to ops:§@nas.example.net, and to user:§@10.0.0.1:22',
    'standby 1 authentication §\nvtp password §\nisis password § level-2',
    'snmp {\n  community § {\n    authorization read-only;',
    'com2sec readonly default §',
    '<Name>Device.WiFi.Security.KeyPassphrase</Name><Value xsi:type="xsd:string">§</Value>',
    'a:1:{s:8:"password";s:7:"§";}',
    'WIFI:T:WPA;S:home;P:§;;',
    'The password is § now',
    'Changed the password to §.',
    'Password changed from § to §',
    'DB_PASSWORD=§\nDB_HOST=db',
    '[Interface]\nPrivateKey = §\nPublicKey = abcd1234',
    'bob Cleartext-Password := "§"',
    "INSERT INTO radcheck VALUES ('bob', 'Cleartext-Password', ':=', '§')",
    "ALTER ROLE ann PASSWORD '§'",
    'Sent {"attribute": "NT-Password", "op": ":=", "value": "§"} to the NAS',
    'Sent "{\\"secret\\":\\"§\\",\\"port\\":1}"',
    '- name: DB_PASSWORD\n  value: §',
    '<user><name>ann</name><password>§</password></user>',
    '/ppp secret add name=bob password=§ service=pppoe',
    'snmp-server community § RO',
    'snmp-server host 192.0.2.1 version 2c §',
    'snmp-server user ann ops v3 auth sha § priv aes 128 §',
    'enable secret 5 §\nusername ann privilege 15 password 7 §\nline vty 0\n password §\n login',
    'tacacs-server host 192.0.2.1 key §',
    'crypto isakmp key § address 192.0.2.1',
    'set security ike policy p pre-shared-key ascii-text "§"',
    'ppp chap password §',
    'backup --password § --verbose',
    'curl -u ann:§ https://host',
    'Authorization: §\nAccept: */*',
    '-----BEGIN OPENSSH PRIVATE KEY-----§-----END OPENSSH PRIVATE KEY-----',
    'Updated router: SNMP community: § → §, Port: 161 → 162',
    'Recovery code: §',
    "option key '§'",
    '/login?next=sftp%3A%2F%2Fops%3A§%40host',
  ])('masks %j', (pattern) => {
    for (const secret of ['hunter2', 'swordfish', 'p@ss/w0rd!']) {
      expect(maskText(pattern.replaceAll('§', secret))).toBe(pattern.replaceAll('§', '***'));
    }
  });

  it.each([
    ['Password changed from hunter2 to hunter3.', 'Password changed from *** to ***.'],
    ['Set the PIN to 4711 for ann', 'Set the PIN to *** for ann'],
    ['Used Bearer mF_9.B5f-4.1JqM today', 'Used Bearer *** today'],
    ['Got eyJhbGciOiJub25lIn0.eyJhIjoxfQ.c2ln', 'Got ***'],
    ['root:$6$salt$abcdefghij:19000', 'root:***:19000'],
    ['wpa_passphrase=two words\nssid=x', 'wpa_passphrase=***\nssid=x'],
    ['pin=1234 user=ann', 'pin=*** user=ann'],
    ['Server=db;Pwd=two words;x=1', 'Server=db;Pwd=***;x=1'],
    [
      '{"value":"x","name":"psk","id":7301948265510293841}',
      '{"value":"***","name":"psk","id":"7301948265510293841"}',
    ],
  ])('masks %j', (text, masked) => expect(maskText(text)).toBe(masked));

  it.each([
    'Wrong password for user info1633',
    'ssh-key added by ann',
    'The password is too short. The PIN was wrong. The password is expired, the secret is missing',
    'Sent the password to customer42',
    'Bad password from host1. Wrong password (3/5)',
    'Password was reset from console',
    'user:ann@example.com Owner:bob@example.com sip:alice@pbx at 10:30@office',
    'aa:bb:cc:dd:ee:ff@realm runs nginx:stable@sha256:0a1b',
    'Password changed from 203.0.113.7',
    'Password reset link sent to ann@example.com',
    'Updated user "secret": Status: Active → Inactive, Password changed',
    'Updated NAS "a": RADIUS secret: (empty) → ***, Port: 1 → 2',
    'Created API key "billing-2"',
    'Minimum password length: 8 → 12, Secretary: Ann → Bob, Public key: a → b',
    'The bearer of this token is a key customer',
    'service password-encryption\nset community 65000:100\nkey chain main',
    'ssh://git@host:22/repo and mailto:ann@example.com',
    '{ "key": "colour", "value": "red", "id": 7301948265510293841 }',
    'Service: Basic Entertainments',
  ])('keeps %j', (text) => expect(maskText(text)).toBe(text));

  // Quadratic work on any of these would outlast the test's time limit many times over.
  it.each([
    'a',
    ' ',
    '://a:',
    '!a:b',
    'password ',
    'key:',
    'pin="',
    'pin is "',
    'key={',
    '<key>',
    '\\',
    'eyJ',
    '["key",',
    'bearer ',
  ])('gets through a long run of %j', (unit) => {
    const text = `sftp://ops:hunter2@host key ${unit.repeat(300_000 / unit.length)}`;
    expect(maskText(text).slice(0, 19)).toBe('sftp://ops:***@host');
  });
});

it.each([
  (value) => ({ hosts: [{ snmp: { community: value }, port: 161 }] }),
  (value) => [
    { value, op: ':=', attribute: 'Cleartext-Password' },
    { attribute: 'Pool', value: 'a' },
  ],
  (value) => ({ key: 'smtp_password', old_value: value, newValue: value }),
  (value) => ({ headers: [['Authorization', value]], has_pin: true, pin: null }),
  (value) => [['Device.WiFi.Security.KeyPassphrase', value, 'xsd:string']],
  (value) => [
    { op: 'replace', path: '/wifi/psk', value },
    { radius_attribute: 'User-Password', radius_value: value },
  ],
  (value) => ['run', '--token', value, 'now'],
  (value) => ({ body: JSON.stringify({ inner: JSON.stringify({ psk: value }) }) }),
])('maskSecrets masks structure %#, and says what it hid', (make) => {
  const hidden: string[] = [];
  expect(maskSecrets(make('hunter2'), hidden)).toEqual(make('***'));
  expect(new Set(hidden)).toEqual(new Set(['hunter2']));
});

it('copyMasker masks any number of secrets, even ones that overlap', () => {
  const secrets = Array.from({ length: 200 }, (_secret, at) => `pw-${at}!`);
  expect(copyMasker(secrets)(secrets.join(' '))).toBe(secrets.map(() => '***').join(' '));
  expect(copyMasker(['abcdef', 'defghi', 'to'])('to abcdefghi.')).toBe('to ***.');
  expect(copyMasker([`${'a'.repeat(50_000)}b`])('a'.repeat(200_000))).toMatch(/^a{1,200}\*{3}$/);
});
