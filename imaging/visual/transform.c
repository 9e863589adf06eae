#include "imaging/visual/transform.h"

#include <math.h>

#define UNKNOWNS 8
#define AFFINE_UNKNOWNS 6
#define UNIT 1000.0 /* Pixels are divided by this, to keep the equations well conditioned. */

Linear linear_multiply(Linear left, Linear right)
{
    return (Linear){left.a * right.a + left.b * right.c, left.a * right.b + left.b * right.d,
                    left.c * right.a + left.d * right.c, left.c * right.b + left.d * right.d};
}

double linear_determinant(Linear linear)
{
    return linear.a * linear.d - linear.b * linear.c;
}

Linear linear_invert(Linear linear)
{
    double factor = 1 / linear_determinant(linear);
    return (Linear){linear.d * factor, -linear.b * factor, -linear.c * factor, linear.a * factor};
}

Transform transform_around(Point from, Linear linear, Point to)
{
    return (Transform){{linear.a, linear.b, to.x - linear.a * from.x - linear.b * from.y, linear.c,
                        linear.d, to.y - linear.c * from.x - linear.d * from.y, 0, 0, 1}};
}

static double depth_at(const Transform *transform, Point point)
{
    double depth = transform->m[6] * point.x + transform->m[7] * point.y + transform->m[8];
    return depth > 0 ? depth : NAN;
}

Point transform_apply(const Transform *transform, Point point)
{
    const double *m = transform->m;
    double depth = depth_at(transform, point);
    return (Point){(m[0] * point.x + m[1] * point.y + m[2]) / depth,
                   (m[3] * point.x + m[4] * point.y + m[5]) / depth};
}

Linear transform_near(const Transform *transform, Point point)
{
    const double *m = transform->m;
    double depth = depth_at(transform, point);
    Point to = transform_apply(transform, point);
    return (Linear){(m[0] - m[6] * to.x) / depth, (m[1] - m[7] * to.x) / depth,
                    (m[3] - m[6] * to.y) / depth, (m[4] - m[7] * to.y) / depth};
}

/* The last column is the right-hand side. */
typedef double Equations[UNKNOWNS][UNKNOWNS + 1];

static void add_equation(Equations normal, const double *row)
{
    for (int i = 0; i < UNKNOWNS; i++) {
        for (int j = 0; j <= UNKNOWNS; j++)
            normal[i][j] += row[i] * row[j];
    }
}

/* Normal equations are positive definite, so they need no pivoting. */
static gboolean solve(Equations normal, int unknowns, double *solution)
{
    for (int pivot = 0; pivot < unknowns; pivot++) {
        if (normal[pivot][pivot] < 1e-9)
            return FALSE;
        for (int row = 0; row < unknowns; row++) {
            double factor = row != pivot ? normal[row][pivot] / normal[pivot][pivot] : 0;
            for (int column = 0; column <= UNKNOWNS; column++)
                normal[row][column] -= factor * normal[pivot][column];
        }
    }
    for (int i = 0; i < unknowns; i++)
        solution[i] = normal[i][UNKNOWNS] / normal[i][i];
    return TRUE;
}

gboolean transform_fit(Transform *transform, const Point *from, const Point *to, guint count,
                       gboolean has_perspective)
{
    /* Around the points' middle, which unlike the picture's corner is surely before the horizon. */
    Point middle = {0, 0};
    for (guint i = 0; i < count; i++)
        middle = (Point){middle.x + from[i].x / count, middle.y + from[i].y / count};
    Equations normal = {{0}};
    for (guint i = 0; i < count; i++) {
        Point p = {(from[i].x - middle.x) / UNIT, (from[i].y - middle.y) / UNIT};
        Point q = {to[i].x / UNIT, to[i].y / UNIT};
        add_equation(normal, (double[]){p.x, p.y, 1, 0, 0, 0, -p.x * q.x, -p.y * q.x, q.x});
        add_equation(normal, (double[]){0, 0, 0, p.x, p.y, 1, -p.x * q.y, -p.y * q.y, q.y});
    }
    double m[UNKNOWNS] = {0};
    if (!solve(normal, has_perspective ? UNKNOWNS : AFFINE_UNKNOWNS, m))
        return FALSE;
    *transform = (Transform){
        {m[0], m[1], m[2] * UNIT, m[3], m[4], m[5] * UNIT, m[6] / UNIT, m[7] / UNIT, 1}};
    for (double *row = transform->m; row < transform->m + 9; row += 3)
        row[2] -= row[0] * middle.x + row[1] * middle.y;
    return TRUE;
}
