"""Parts made of triangles: reading STL and 3MF files, and telling the parts of a print bed apart."""
