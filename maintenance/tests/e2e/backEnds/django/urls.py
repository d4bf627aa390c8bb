from django.urls import include, path
from drf_spectacular.views import SpectacularAPIView
from rest_framework.routers import DefaultRouter

from session import session
from shop.views import OwnerViewSet, PetViewSet

router = DefaultRouter()
router.register('owners', OwnerViewSet)
router.register('pets', PetViewSet)

urlpatterns = [
    path('api/', include(router.urls)),
    path('api/schema/', SpectacularAPIView.as_view()),
    path('api/session/', session),
]
