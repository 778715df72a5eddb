"""Keys and certificates made afresh for each run, and a timestamp server on the loopback."""

import datetime
import threading
from contextlib import contextmanager
from http.server import BaseHTTPRequestHandler, HTTPServer

from asn1crypto import keys, tsp
from cryptography import x509
from cryptography.hazmat.primitives import hashes
from cryptography.hazmat.primitives import serialization as forms
from cryptography.hazmat.primitives.asymmetric import rsa
from cryptography.hazmat.primitives.serialization import pkcs12
from pyhanko.sign.timestamps import DummyTimeStamper

from reports.audit.signing import as_asn1

PASSPHRASE = "contraseña 7"


class Holder:
    def __init__(self, name, issuer=None, days=30, authority=False):
        self.key = rsa.generate_private_key(65537, 2048)
        self.subject = x509.Name([x509.NameAttribute(x509.NameOID.COMMON_NAME, name)])
        issuer, now = issuer or self, datetime.datetime.now(datetime.UTC)
        usage = x509.KeyUsage(True, True, False, False, False, authority, authority, False, False)
        self.certificate = (
            x509.CertificateBuilder(issuer.subject, self.subject, self.key.public_key(), 1 + len(name))
            .not_valid_before(now - datetime.timedelta(days=60))
            .not_valid_after(now + datetime.timedelta(days=days))
            .add_extension(usage, critical=True)
            .add_extension(x509.BasicConstraints(authority, None), critical=True)
            .sign(issuer.key, hashes.SHA256())
        )

    def files(self, stem, form="DER"):
        """The arguments of `cartela sign`."""
        locked = forms.BestAvailableEncryption(PASSPHRASE.encode())
        key, certificate = stem.with_suffix(".key"), stem.with_suffix(".cer")
        encoding = forms.Encoding.DER if form == "DER" else forms.Encoding.PEM
        certificate.write_bytes(self.certificate.public_bytes(encoding))
        if form == "PKCS12":
            key.write_bytes(
                pkcs12.serialize_key_and_certificates(b"", self.key, self.certificate, None, locked)
            )
            return ["--key", key]
        key.write_bytes(self.key.private_bytes(encoding, forms.PrivateFormat.PKCS8, locked))
        return ["--key", key, "--cert", certificate]


@contextmanager
def timestamp_server(moment, working=True):
    holder = Holder("Clock")
    bare = holder.key.private_bytes(forms.Encoding.DER, forms.PrivateFormat.PKCS8, forms.NoEncryption())
    stamper = DummyTimeStamper(as_asn1(holder.certificate), keys.PrivateKeyInfo.load(bare), fixed_dt=moment)

    class Handler(BaseHTTPRequestHandler):
        def do_POST(self):
            request = tsp.TimeStampReq.load(self.rfile.read(int(self.headers["Content-Length"])))
            self.send_response(200 if working else 503)
            self.send_header("Content-Type", "application/timestamp-reply" if working else "text/plain")
            self.end_headers()
            self.wfile.write(stamper.request_tsa_response(request).dump() if working else b"down")

        def log_message(self, *_):
            pass

    with HTTPServer(("127.0.0.1", 0), Handler) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        try:
            yield f"http://127.0.0.1:{server.server_port}/"
        finally:
            server.shutdown()
