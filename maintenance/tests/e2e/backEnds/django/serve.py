"""A Django REST Framework back end to test against: python3 -B serve.py <sqlite file> <port or 0>"""

import os
import sys
from datetime import date, timedelta
from decimal import Decimal

database_file, port = sys.argv[1:]
os.environ.update(DJANGO_SETTINGS_MODULE='settings', DATABASE_FILE=database_file)

from django.core.management import call_command
from django.core.servers.basehttp import ThreadedWSGIServer, WSGIRequestHandler
from django.core.wsgi import get_wsgi_application

# Models can be imported only after this.
application = get_wsgi_application()

from django.contrib.auth.models import User
from shop.models import Owner, Pet


def seed():
    for username in ['first', 'second']:
        User.objects.create_user(username, password='correct horse')
    owners = [Owner.objects.create(name=f'Owner {n:02}', email=f'owner{n:02}@example.com') for n in range(1, 26)]
    for n in range(1, 48):
        Pet.objects.create(
            name=f'Pet {n:02}',
            owner=owners[(n - 1) % len(owners)],
            species=['cat', 'dog', 'bird'][(n - 1) % 3],
            born_on=None if n % 5 == 0 else date(2020, 1, 1) + timedelta(days=n - 1),
            price=Decimal('10.50') * n,
            is_vaccinated=n % 2 == 0,
            notes='Shy at first.' if n % 4 == 0 else '',
            traits={'tricks': ['sit'], 'chip': {'number': 1000 + n}},
        )


call_command('migrate', run_syncdb=True, verbosity=0)
if not User.objects.exists():
    seed()

server = ThreadedWSGIServer(('127.0.0.1', int(port)), WSGIRequestHandler)
server.set_app(application)
print(f'Ready at http://127.0.0.1:{server.server_port}', flush=True)
server.serve_forever()
