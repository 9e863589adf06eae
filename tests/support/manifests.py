"""Small made-up IIIF manifests and annotation lists, in either version."""


def canvas(version, number, image, service=None, size=(600, 400), **more):
    """`image` and `service` are addresses."""
    place = {"width": size[0], "height": size[1]}
    if version == 2:
        resource = {"@id": image, "@type": "dctypes:Image"}
        if service:
            resource["service"] = {"@id": service, "profile": "http://iiif.io/api/image/2/level1"}
        return {"@id": canvas_id(number), "@type": "sc:Canvas", "label": f"f. {number}", **place,
                "images": [{"resource": resource, "on": canvas_id(number)}], **more}
    body = {"id": image, "type": "Image"}
    if service:
        body["service"] = [{"id": service, "type": "ImageService3"}]
    return {"id": canvas_id(number), "type": "Canvas", "label": {"none": [f"f. {number}"]}, **place,
            "items": [{"type": "AnnotationPage", "items": [{"body": body}]}], **more}


def canvas_id(number):
    return f"https://library.example/canvas/{number}"


def manifest(version, name, canvases, title="Atlas", **more):
    context = {"@context": f"http://iiif.io/api/presentation/{version}/context.json"}
    address = f"https://library.example/{name}/manifest.json"
    if version == 2:
        return {**context, "@id": address, "@type": "sc:Manifest", "label": title,
                "sequences": [{"canvases": canvases}], **more}
    return {**context, "id": address, "type": "Manifest", "label": {"en": [title]},
            "items": canvases, **more}


def collection(version, name, members, title="Maps"):
    context = {"@context": f"http://iiif.io/api/presentation/{version}/context.json"}
    address = f"https://library.example/{name}/collection.json"
    if version == 2:
        return {**context, "@id": address, "@type": "sc:Collection", "label": title,
                "manifests": [{"@id": member} for member in members]}
    return {**context, "id": address, "type": "Collection", "label": {"en": [title]},
            "items": [{"id": member} for member in members]}


def annotation_list(version, number, *lines, **more):
    """Each line is (text, "x,y,w,h")."""
    if version == 2:
        return {"@type": "sc:AnnotationList", "resources": [
            {"motivation": "sc:painting", "resource": {"chars": text},
             "on": f"{canvas_id(number)}#xywh={box}", **more} for text, box in lines]}
    return {"type": "AnnotationPage", "items": [
        {"motivation": "supplementing", "body": {"value": text},
         "target": f"{canvas_id(number)}#xywh={box}", **more} for text, box in lines]}
