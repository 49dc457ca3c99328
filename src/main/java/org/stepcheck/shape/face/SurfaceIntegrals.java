package org.stepcheck.shape.face;

import org.stepcheck.geometry.SurfacePoint;
import org.stepcheck.geometry.Vector;

/**
 * Running sums over faces, from which the divergence theorem gives the measures of what they
 * enclose.
 *
 * <p>With the outward normal n, the volume is the integral of x n<sub>x</sub> over the faces, and
 * just as well that of y n<sub>y</sub> or z n<sub>z</sub>. Over a closed shell the three agree and
 * the normals sum to zero, so what is left of either shows the error. For an open shell only the
 * area and its centroid mean anything.
 *
 * <p>Points are counted from an origin near the faces, which keeps rounding small. Only sums with
 * the same origin may be added. A centroid is not finite where its measure is 0.
 */
public final class SurfaceIntegrals {
  private final Vector origin;

  // The point is p, and the unit normal is n. The integrals of 1 and p keep their sign with n.
  private double area;
  private double areaX;
  private double areaY;
  private double areaZ;

  // Of n.
  private double normalX;
  private double normalY;
  private double normalZ;

  // Of p.x n.x, and so on: each is the volume.
  private double volumeX;
  private double volumeY;
  private double volumeZ;

  // Of p (p . n), which is four times the moment of the volume.
  private double momentX;
  private double momentY;
  private double momentZ;

  public SurfaceIntegrals(Vector origin) {
    this.origin = origin;
  }

  public Vector origin() {
    return origin;
  }

  public double area() {
    return area;
  }

  public Vector areaCentroid() {
    return origin.plus(new Vector(areaX, areaY, areaZ).times(1 / area));
  }

  /** Negative if the normals point inward. */
  public double volume() {
    return (volumeX + volumeY + volumeZ) / 3;
  }

  public Vector volumeCentroid() {
    return origin.plus(new Vector(momentX, momentY, momentZ).times(0.25 / volume()));
  }

  /**
   * An estimate of the error in the volume. Over a closed shell the normals sum to nothing, and the
   * volume comes out the same along each axis; this is by how much the sums miss that.
   *
   * @param reach how far the faces get from the origin
   */
  public double volumeDoubt(double reach) {
    double volume = volume();
    double spread = Vector.length(volumeX - volume, volumeY - volume, volumeZ - volume);
    return Math.max(spread, Vector.length(normalX, normalY, normalZ) * reach / 3);
  }

  /** Adds the sums over other faces, which have the same origin, with their normals or reversed. */
  public void add(SurfaceIntegrals other, boolean reversed) {
    add(other, 1, reversed ? -1 : 1);
  }

  void add(SurfaceIntegrals other, double factor) {
    add(other, factor, factor);
  }

  private void add(SurfaceIntegrals other, double ofArea, double ofFlux) {
    area += ofArea * other.area;
    areaX += ofArea * other.areaX;
    areaY += ofArea * other.areaY;
    areaZ += ofArea * other.areaZ;
    normalX += ofFlux * other.normalX;
    normalY += ofFlux * other.normalY;
    normalZ += ofFlux * other.normalZ;
    volumeX += ofFlux * other.volumeX;
    volumeY += ofFlux * other.volumeY;
    volumeZ += ofFlux * other.volumeZ;
    momentX += ofFlux * other.momentX;
    momentY += ofFlux * other.momentY;
    momentZ += ofFlux * other.momentZ;
  }

  /** Adds one node of a quadrature. The sense is 1 for the surface's own normal, or else -1. */
  void add(SurfacePoint at, double weight, int sense) {
    double x = at.x() - origin.x();
    double y = at.y() - origin.y();
    double z = at.z() - origin.z();
    double nx = at.normalX();
    double ny = at.normalY();
    double nz = at.normalZ();
    double patch = Vector.length(nx, ny, nz) * weight * sense;
    area += patch;
    areaX += x * patch;
    areaY += y * patch;
    areaZ += z * patch;
    addFlux(x, y, z, nx * weight, ny * weight, nz * weight);
  }

  /**
   * Adds a piece of the ribbon from a surface to an edge, which runs on along the tangent. It helps
   * to enclose the volume, but is no part of any face's area.
   */
  void addSeal(SurfacePoint foot, Vector onEdge, Vector tangent, double weight) {
    double x = onEdge.x() - foot.x();
    double y = onEdge.y() - foot.y();
    double z = onEdge.z() - foot.z();
    addFlux(
        onEdge.x() - x / 2 - origin.x(),
        onEdge.y() - y / 2 - origin.y(),
        onEdge.z() - z / 2 - origin.z(),
        (y * tangent.z() - z * tangent.y()) * weight,
        (z * tangent.x() - x * tangent.z()) * weight,
        (x * tangent.y() - y * tangent.x()) * weight);
  }

  private void addFlux(double x, double y, double z, double nx, double ny, double nz) {
    double flux = x * nx + y * ny + z * nz;
    normalX += nx;
    normalY += ny;
    normalZ += nz;
    volumeX += x * nx;
    volumeY += y * ny;
    volumeZ += z * nz;
    momentX += x * flux;
    momentY += y * flux;
    momentZ += z * flux;
  }

  /** Makes the sums zero, so that a hot loop can use them again. */
  SurfaceIntegrals clear() {
    area = areaX = areaY = areaZ = 0;
    normalX = normalY = normalZ = 0;
    volumeX = volumeY = volumeZ = 0;
    momentX = momentY = momentZ = 0;
    return this;
  }

  /** How much two estimates of the same integrals differ, as an area. */
  double difference(SurfaceIntegrals other) {
    return Math.abs(area - other.area)
        + Vector.length(normalX - other.normalX, normalY - other.normalY, normalZ - other.normalZ);
  }
}
