from django.db import models


def default_traits():
    return {'tricks': []}


class Owner(models.Model):
    name = models.CharField(max_length=80)
    email = models.EmailField(unique=True)

    class Meta:
        ordering = ['id']


class Pet(models.Model):
    name = models.CharField(max_length=40, unique=True)
    owner = models.ForeignKey(Owner, on_delete=models.CASCADE)
    species = models.CharField(max_length=4, choices=[('cat', 'Cat'), ('dog', 'Dog'), ('bird', 'Bird')])
    born_on = models.DateField(null=True, blank=True)
    price = models.DecimalField(max_digits=8, decimal_places=2)
    is_vaccinated = models.BooleanField(default=False)
    notes = models.TextField(blank=True)
    traits = models.JSONField(default=default_traits)
    created_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        ordering = ['id']
