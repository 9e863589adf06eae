"""Holding real answers against /api/openapi.json."""

import re

import jsonschema


def plain_pattern(pattern):
    return re.sub(r":[^}]*", "", pattern)


def closed(schema):
    """So that a key which is not described is a failure too."""
    if isinstance(schema, list):
        return [closed(each) for each in schema]
    if not isinstance(schema, dict):
        return schema
    inner = {key: closed(value) for key, value in schema.items()}
    return {"additionalProperties": False, **inner} if "properties" in schema else inner


def check(description, route, response):
    method, pattern = route.split()
    answers = description["paths"][plain_pattern(pattern)][method.lower()]["responses"]
    answer = answers[str(response.status_code) if response.ok else "default"]
    if "$ref" in answer:
        answer = description["components"]["responses"][answer["$ref"].rsplit("/", 1)[1]]
    if not response.content:
        assert "content" not in answer
        return
    media_type = response.headers["Content-Type"]
    schema = answer["content"][media_type].get("schema")
    if media_type == "application/json":
        whole = closed({**schema, "components": description["components"]})
        jsonschema.Draft202012Validator(whole).validate(response.json())
