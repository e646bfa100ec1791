"""Reads the two time series of a result folder with VTK's own readers, and prints them as JSON."""
import json
import pathlib
import sys
from xml.etree import ElementTree

from vtkmodules.vtkIOXML import vtkXMLPolyDataReader


def arrays(data):
    found = [data.GetArray(i) for i in range(data.GetNumberOfArrays())]
    return {array.GetName(): [array.GetTuple(i) for i in range(array.GetNumberOfTuples())] for array in found}


def point_ids(cell):
    return [cell.GetPointId(i) for i in range(cell.GetNumberOfPoints())]


def frame(folder, entry):
    reader = vtkXMLPolyDataReader()
    reader.SetFileName(str(folder / entry.get("file")))
    reader.Update()
    data = reader.GetOutput()
    return {
        "listedTime": float(entry.get("timestep")),
        "points": [data.GetPoint(i) for i in range(data.GetNumberOfPoints())],
        "cells": [point_ids(data.GetCell(i)) for i in range(data.GetNumberOfCells())],
        "fields": arrays(data.GetFieldData()),
        "pointData": arrays(data.GetPointData()),
        "cellData": arrays(data.GetCellData()),
    }


def series(folder, name):
    return [frame(folder, entry) for entry in ElementTree.parse(folder / f"{name}.pvd").iter("DataSet")]


json.dump({name: series(pathlib.Path(sys.argv[1]), name) for name in ("particles", "bodies")}, sys.stdout)
