import json

from django.contrib.auth import authenticate, login, logout
from django.http import JsonResponse
from django.middleware.csrf import get_token
from django.views.decorators.cache import never_cache


@never_cache
def session(request):
    if request.method == 'POST':
        sent = json.loads(request.body)
        user = authenticate(request, username=sent.get('username'), password=sent.get('password'))
        if user is None:
            return JsonResponse({'detail': 'Wrong username or password.'}, status=400)
        login(request, user)
    elif request.method == 'DELETE':
        logout(request)
    user = request.user
    return JsonResponse({
        'user': {'id': user.pk, 'name': user.get_username()} if user.is_authenticated else None,
        'csrfToken': get_token(request),
    })
